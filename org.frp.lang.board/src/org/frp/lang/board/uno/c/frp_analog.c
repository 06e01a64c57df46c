/* The 10-bit converter, against the 5 V supply. A conversion takes 104 microseconds. */
#include "frp_board.h"
#include "frp_io.h"

#define RUNNING (_BV(ADEN) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0)) /* at 125 kHz */

static uint8_t started_channels;

static uint8_t mask_of(int pin) {
    return pin >= FRP_A(0) && pin <= FRP_A(5) ? 1u << (pin - FRP_A(0)) : 0;
}

static void await_result(void) {
    while (ADCSRA & _BV(ADSC)) {
        FRP_MARK(waiting);
    }
    FRP_MARK(waited);
}

void frp_analog_start(int pin) {
    if (mask_of(pin) != 0) {
        uint8_t interrupts;
        frp_pin_input(pin, 0);
        interrupts = frp_interrupts_off();
        if (started_channels == 0) {
            /* The first result after choosing the reference is unsound, and nobody reads it. */
            ADMUX = _BV(REFS0);
            ADCSRA = RUNNING | _BV(ADSC);
            FRP_MARK(converter_started);
        }
        started_channels |= mask_of(pin);
        DIDR0 = started_channels;
        frp_interrupts_restore(interrupts);
    }
}

void frp_analog_stop(int pin) {
    uint8_t interrupts = frp_interrupts_off();
    started_channels &= (uint8_t)~mask_of(pin);
    DIDR0 = started_channels;
    if (started_channels == 0) {
        ADCSRA = 0;
    }
    frp_interrupts_restore(interrupts);
}

/* Interrupts stay on during a conversion. A task that has lost the converter meanwhile tries again. */
int frp_analog_read(int pin) {
    static volatile uint16_t conversions;
    while (started_channels & mask_of(pin)) {
        uint16_t own, value;
        uint8_t interrupts;
        await_result();
        interrupts = frp_interrupts_off();
        await_result();
        ADMUX = (uint8_t)(_BV(REFS0) | (pin - FRP_A(0)));
        ADCSRA = RUNNING | _BV(ADSC);
        FRP_MARK(conversion);
        own = ++conversions;
        frp_interrupts_restore(interrupts);
        await_result();
        frp_interrupts_off();
        value = ADC;
        own -= conversions;
        frp_interrupts_restore(interrupts);
        if (own == 0) {
            return (int)value;
        }
        FRP_MARK(never); /* without tasks */
    }
    return 0;
}
