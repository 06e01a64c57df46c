/* The drivers of frp_board.h on Renesas' sketch library, which owns the hardware. */
#include <Arduino.h>
#include <utilities.h>

#include "frp_board.h"

static const uint32_t LIBRARY_PWM_MAX = 255;

static unsigned serial_users;

/* On a pin in hardware PWM, the library's pinMode calls itself without end. So the library is made
 * to forget the PWM, and the pin is taken from the timer here. */
static void end_hardware_pwm(int pin) {
    if (isHardwarePWMPin(pin) && getPinMode(pin) == PinModeAnalogWrite) {
        changePinMode(pin, PinModeUnused);
        *portModeRegister(digitalPinToPort(pin)) &= ~(1 << digitalPinToBit(pin));
    }
}

void frp_pin_input(int pin, int pull_up) {
    end_hardware_pwm(pin);
    pinMode(pin, pull_up ? INPUT_PULLUP : INPUT);
}

void frp_pin_output(int pin, int level) {
    end_hardware_pwm(pin);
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

/* The library starts the converter at the first reading, and never stops it. */
void frp_analog_start(int) {
    analogReference(RAW12BIT);
}

void frp_analog_stop(int) {}

int frp_analog_read(int pin) {
    return analogRead(pin);
}

void frp_pwm_start(int pin, uint32_t hertz, int idle_level) {
    analogWriteClock(pin, LIBRARY_PWM_MAX * hertz);
    frp_pwm_stop(pin, idle_level);
}

void frp_pwm_stop(int pin, int idle_level) {
    frp_pwm_write(pin, idle_level ? FRP_PWM_MAX : 0);
}

void frp_pwm_write(int pin, uint32_t duty) {
    uint32_t limited = duty > FRP_PWM_MAX ? FRP_PWM_MAX : duty;
    analogWrite(pin, (limited * LIBRARY_PWM_MAX + FRP_PWM_MAX / 2) / FRP_PWM_MAX);
}

void frp_serial_start(uint32_t baud) {
    if (serial_users++ == 0) {
        Serial1.begin(baud);
    }
}

void frp_serial_stop(void) {
    if (serial_users > 0 && --serial_users == 0) {
        Serial1.end();
    }
}

int frp_serial_read(void) {
    return serial_users > 0 ? Serial1.read() : -1;
}

void frp_serial_write(int byte) {
    if (serial_users > 0) {
        Serial1.write((uint8_t)byte);
    }
}

void frp_report(const char *text) {
    if (serial_users > 0) {
        Serial1.write(text);
        Serial1.flush();
    }
}

uint32_t frp_millis(void) {
    return millis();
}
