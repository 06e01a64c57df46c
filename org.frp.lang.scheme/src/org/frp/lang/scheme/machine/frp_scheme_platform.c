/* Time and pins on a board; those and text on POSIX and Windows. Elsewhere, or with
 * -DFRP_SCHEME_CUSTOM_PLATFORM, this file is empty and you define the functions. */
#if defined(__unix__) && !defined(_XOPEN_SOURCE)
#define _XOPEN_SOURCE 700
#endif

#include "frp_scheme.h"

#define PINS 66

#if defined(FRP_SCHEME_CUSTOM_PLATFORM)
#elif defined(__RX__) || defined(FRP_BOARD)

#include "frp_board.h"

#define PWM_HERTZ 490

void frp_scheme_platform_start(void) {}

uint32_t frp_scheme_millis(void) {
    return frp_millis();
}

void frp_scheme_idle(void) {
    frp_idle();
}

int frp_scheme_pin(FrpSchemePinCall call, int pin, int value) {
    static unsigned char is_analog[FRP_PIN_COUNT];
#ifndef FRP_SW
    /* A program's names for pins stand for the GR-SAKURA's numbers. This board has no switch of its
     * own, so SW is one from pin 15 to ground. */
    enum { A0 = 14, LED0 = 61, SW = 65, PULL_UP = 2 };
    if (pin == SW) {
        pin = 15;
        value = call == FRP_SCHEME_PIN_MODE ? PULL_UP : value;
    } else if (pin == LED0) {
        pin = FRP_LED(0);
    } else if (call == FRP_SCHEME_ANALOG_READ && pin >= A0 && pin < A0 + 3) {
        pin = FRP_A(pin - A0);
    }
#endif
    if (pin >= FRP_PIN_COUNT) {
        return -1;
    }
    switch (call) {
    case FRP_SCHEME_PIN_MODE:
        if (is_analog[pin]) {
            is_analog[pin] = 0;
            frp_analog_stop(pin);
            frp_pwm_stop(pin, 0);
        }
        if (value == 1) {
            frp_pin_output(pin, 0);
        } else {
            frp_pin_input(pin, value == 2);
        }
        return 0;
    case FRP_SCHEME_DIGITAL_WRITE:
        frp_pin_write(pin, value);
        return 0;
    case FRP_SCHEME_DIGITAL_READ:
        return frp_pin_read(pin);
    case FRP_SCHEME_ANALOG_WRITE:
        if (!is_analog[pin]) {
            is_analog[pin] = 1;
            frp_pwm_start(pin, PWM_HERTZ, 0);
        }
        frp_pwm_write(pin, (uint32_t)value * (FRP_PWM_MAX / 255));
        return 0;
    default:
        if (!is_analog[pin]) {
            is_analog[pin] = 1;
            frp_analog_start(pin);
        }
        return frp_analog_read(pin);
    }
}

#elif defined(__unix__) || defined(__APPLE__) || defined(_WIN32)

#include <stdio.h>

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static int64_t read_clock(void) {
    LARGE_INTEGER ticks, hertz;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&hertz);
    return ticks.QuadPart / hertz.QuadPart * 1000 +
           ticks.QuadPart % hertz.QuadPart * 1000 / hertz.QuadPart;
}

static void pause_briefly(void) {
    Sleep(1);
}

#else

#include <time.h>

static int64_t read_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void pause_briefly(void) {
    struct timespec pause = {0, 500000};
    nanosleep(&pause, NULL);
}

#endif

/* A task's text goes to standard error, where it does not mix with the module's output. */
static int is_standalone;

void frp_scheme_platform_start(void) {
    is_standalone = 1;
}

void frp_scheme_put(char byte) {
    putc(byte, is_standalone ? stdout : stderr);
    if (byte == '\n' && is_standalone) {
        fflush(stdout);
    }
}

void frp_scheme_report(const char *cause) {
    fflush(stdout);
    fprintf(stderr, "%s\n", cause);
}

uint32_t frp_scheme_millis(void) {
    static int64_t start = -1;
    int64_t millis = read_clock();
    if (start < 0) {
        start = millis;
    }
    return (uint32_t)(millis - start);
}

void frp_scheme_idle(void) {
    fflush(stdout);
    pause_briefly();
}

/* Nothing is connected: a pin reads what was last written to it, or high if it is pulled up. */
int frp_scheme_pin(FrpSchemePinCall call, int pin, int value) {
    static unsigned char levels[PINS];
    if (pin >= PINS) {
        return -1;
    }
    if (call == FRP_SCHEME_PIN_MODE) {
        levels[pin] = value == 2;
    } else if (call == FRP_SCHEME_DIGITAL_WRITE) {
        levels[pin] = value != 0;
    }
    return call == FRP_SCHEME_DIGITAL_READ && levels[pin];
}

#endif
