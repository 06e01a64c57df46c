/* Stands in for Renesas' sketch library on the host: its signatures, printing each call. */
#include <stdint.h>
#include <stdio.h>

enum { LOW, HIGH };
enum { INPUT, OUTPUT, INPUT_PULLUP };
enum { RAW12BIT = 3 };

extern unsigned long clock_reading;

extern uint8_t port_modes[66];

#include "utilities.h"

/* The real one recurses until the stack is gone. */
inline void pinMode(uint8_t pin, uint8_t mode) {
    if (getPinMode(pin) == PinModeAnalogWrite || port_modes[pin] != 0) {
        printf("violation: pinMode on a pin in PWM\n");
    }
    printf("pinMode %d %d\n", pin, mode);
}

inline int digitalPinToPort(int pin) { return pin; }
inline int digitalPinToBit(int) { return 0; }
inline uint8_t *portModeRegister(int port) { return &port_modes[port]; }
inline void digitalWrite(uint8_t pin, uint8_t level) { printf("digitalWrite %d %d\n", pin, level); }
inline int digitalRead(uint8_t) { return LOW; }
inline void analogReference(uint8_t mode) { printf("analogReference %d\n", mode); }
inline int analogRead(uint8_t pin) { return pin == 15 ? 2048 : 0; }
inline void analogWrite(uint8_t pin, int value) {
    changePinMode(pin, PinModeAnalogWrite);
    port_modes[pin] = 1;
    printf("analogWrite %d %d\n", pin, value);
}
inline void analogWriteClock(uint8_t pin, uint32_t clock) { printf("analogWriteClock %d %u\n", pin, clock); }
inline unsigned long millis(void) { return clock_reading; }

struct HardwareSerial {
    void begin(unsigned long baud) { printf("begin %lu\n", baud); }
    void end() { puts("end"); }
    int read() { return -1; }
    void write(uint8_t byte) { putchar(byte); }
    void write(const char *text) { fputs(text, stdout); }
    void flush() {}
};

extern HardwareSerial Serial1;
