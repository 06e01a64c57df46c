#include <Arduino.h>

unsigned long clock_reading;
uint8_t port_modes[66];
PinMode pin_modes[66];
HardwareSerial Serial1;

extern "C" {
void setup(void);
void loop(void);

uint32_t frp_interrupts_off(void) { return 0; }
void frp_interrupts_restore(uint32_t) {}
void frp_sleep(void) { clock_reading++; }
}

int main(int iterations, char **) {
    setup();
    while (iterations-- > 0) {
        loop();
    }
    printf("millis %lu\n", millis());
}
