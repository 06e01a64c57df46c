/* Stands in for the arduino-pico core: the signatures that the drivers call. */
#include <stddef.h>
#include <stdint.h>

enum PinStatus { LOW, HIGH };
enum PinMode { INPUT, OUTPUT, INPUT_PULLUP };

void pinMode(uint8_t pin, PinMode mode);
void digitalWrite(uint8_t pin, PinStatus level);
PinStatus digitalRead(uint8_t pin);
int analogRead(uint8_t pin);
void analogReadResolution(int bits);
void delayMicroseconds(unsigned microseconds);
unsigned long millis();

extern struct SerialUART {
    void begin(unsigned long baud);
    void end();
    int read();
    size_t write(uint8_t byte);
    size_t write(const char *text);
    void flush();
} Serial1;
