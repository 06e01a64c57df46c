/* The drivers of frp_board.h on the Arduino core, which owns the clock and the serial port. PWM is
 * not the core's, which has no choice of frequency. */
#include <Arduino.h>

#include "frp_board.h"

static uint8_t serial_users;

void frp_pin_input(int pin, int pull_up) {
    pinMode(pin, pull_up ? INPUT_PULLUP : INPUT);
    if (pull_up) {
        delayMicroseconds(20); /* the resistor must charge the wire before the first reading */
    }
}

/* Some cores take the level before the mode, and others only after it. */
void frp_pin_output(int pin, int level) {
    frp_pin_write(pin, level);
    pinMode(pin, OUTPUT);
    frp_pin_write(pin, level);
}

int frp_pin_read(int pin) {
    return digitalRead(pin) != LOW;
}

void frp_pin_write(int pin, int level) {
    digitalWrite(pin, level ? HIGH : LOW);
}

/* The core never stops the converter. */
void frp_analog_start(int) {
#if FRP_ANALOG_MAX == 4095
    analogReadResolution(12);
#endif
}

void frp_analog_stop(int) {}

int frp_analog_read(int pin) {
    return analogRead(pin);
}

uint32_t frp_millis(void) {
    return millis();
}

void frp_serial_start(uint32_t baud) {
    if (serial_users++ == 0) {
        FRP_ARDUINO_SERIAL.begin(baud);
    }
}

void frp_serial_stop(void) {
    if (serial_users > 0 && --serial_users == 0) {
        FRP_ARDUINO_SERIAL.end();
    }
}

int frp_serial_read(void) {
    return serial_users > 0 ? FRP_ARDUINO_SERIAL.read() : -1;
}

void frp_serial_write(int byte) {
    if (serial_users > 0) {
        FRP_ARDUINO_SERIAL.write((uint8_t)byte);
    }
}

void frp_report(const char *text) {
    if (serial_users > 0) {
        FRP_ARDUINO_SERIAL.write(text);
        FRP_ARDUINO_SERIAL.flush();
    }
}
