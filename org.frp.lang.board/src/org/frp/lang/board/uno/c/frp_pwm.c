/* Fast PWM. Each timer has an output A and an output B. On the 8-bit timers, A's register sets the
 * period while only B is in use; with A in use they count to 255. */
#include "frp_board.h"
#include "frp_io.h"

/* Twice the timer's number, plus 1 for its output B. */
enum { OC0A, OC0B, OC1A, OC1B, OC2A, OC2B, NO_OUTPUT };

static uint8_t started_outputs;

void frp_millis_free_compare(void);

static uint8_t output_of(int pin) {
    return pin == 6    ? OC0A
           : pin == 5  ? OC0B
           : pin == 9  ? OC1A
           : pin == 10 ? OC1B
           : pin == 11 ? OC2A
           : pin == 3  ? OC2B
                       : NO_OUTPUT;
}

static int is_timer_in_use(uint8_t output) {
    return started_outputs >> (output & ~1) & 3;
}

static void connect(uint8_t output, int connected) {
    volatile uint8_t *control = output <= OC0B ? &TCCR0A : output <= OC1B ? &TCCR1A : &TCCR2A;
    frp_change_bits(control, output & 1 ? _BV(COM0B1) : _BV(COM0A1), connected);
}

static uint32_t counts_at(uint8_t shift, uint32_t hertz) {
    return ((FRP_CPU_HERTZ >> shift) + hertz / 2) / hertz;
}

/* The clock is divided by 1, 8, 64 or 256. */
static void start_timer1(uint32_t hertz) {
    uint8_t clock = 1, shift = 0;
    for (; counts_at(shift, hertz) > 0xFFFFu; clock++) {
        shift += clock < 3 ? 3 : 2;
    }
    TCCR1B = 0;
    TCCR1A = _BV(WGM11);
    TCCR1B = _BV(WGM13) | _BV(WGM12);
    ICR1 = (uint16_t)(counts_at(shift, hertz) - 1);
    TCNT1 = 0;
    TCCR1B = _BV(WGM13) | _BV(WGM12) | clock;
}

/* The clock is divided by 1, 8, 32, 64, 128, 256 or 1024. */
static void start_timer2(uint32_t hertz, int uses_a) {
    uint8_t clock = 1, shift = 0;
    uint16_t most = uses_a ? 362 : 256; /* 362 is halfway to the next divider */
    for (; clock < 7 && counts_at(shift, hertz) > most; clock++) {
        shift += clock == 1 ? 3 : clock == 2 || clock == 6 ? 2 : 1;
    }
    TCCR2B = 0;
    if (!uses_a) {
        uint32_t counts = counts_at(shift, hertz);
        TCCR2A = 0; /* outside PWM mode, the register is written at once */
        OCR2A = counts > 256 ? 255 : (uint8_t)(counts - 1);
    }
    TCCR2A = (TCCR2A & _BV(COM2B1)) | _BV(WGM21) | _BV(WGM20);
    TCNT2 = 0;
    TCCR2B = (uses_a ? 0 : _BV(WGM22)) | clock;
}

void frp_pwm_start(int pin, uint32_t hertz, int idle_level) {
    uint8_t output = output_of(pin);
    uint8_t interrupts;
    if (output == NO_OUTPUT || hertz < 1 || hertz > 100000ul) {
        return;
    }
    frp_pin_output(pin, idle_level);
    interrupts = frp_interrupts_off();
    if (output == OC0A) {
#ifndef ARDUINO /* whose clock counts to 255 anyway */
        frp_millis_free_compare();
#endif
    } else if (output == OC2A || (output == OC2B && !is_timer_in_use(output))) {
        start_timer2(hertz, output == OC2A);
    } else if ((output == OC1A || output == OC1B) && !is_timer_in_use(output)) {
        start_timer1(hertz);
    }
    started_outputs |= 1u << output;
    frp_interrupts_restore(interrupts);
}

void frp_pwm_stop(int pin, int idle_level) {
    uint8_t output = output_of(pin);
    uint8_t interrupts = frp_interrupts_off();
    if (started_outputs >> output & 1) {
        frp_pwm_write(pin, idle_level ? FRP_PWM_MAX : 0);
        started_outputs &= (uint8_t)~(1u << output);
        if (output >= OC1A && !is_timer_in_use(output)) {
            *(output <= OC1B ? &TCCR1B : &TCCR2B) &= (uint8_t)~7u;
        }
    }
    frp_interrupts_restore(interrupts);
}

static uint16_t period_of(uint8_t output) {
    if (output <= OC0B) {
        return (TCCR0B & _BV(WGM02) ? OCR0A : 255) + 1;
    }
    return output <= OC1B ? ICR1 + 1 : (TCCR2B & _BV(WGM22) ? OCR2A : 255u) + 1;
}

static void set_compare(uint8_t output, uint16_t last_high) {
    if (output == OC1A || output == OC1B) {
        if ((&OCR1A)[output & 1] != last_high) {
            /* A pause of two cycles, without which simavr goes on with the old value. */
            uint8_t running = TCCR1B;
            (&OCR1A)[output & 1] = last_high;
            TCCR1B = running & (uint8_t)~7u;
            TCCR1B = running;
        }
    } else {
        (output <= OC0B ? &OCR0A : &OCR2A)[output & 1] = (uint8_t)last_high;
    }
}

/* A timer cannot make a pulse of no length, so the ends of the range are plain levels. */
void frp_pwm_write(int pin, uint32_t duty) {
    uint8_t output = output_of(pin);
    uint8_t interrupts = frp_interrupts_off();
    if (started_outputs >> output & 1) {
        uint16_t period = period_of(output);
        uint16_t high = duty >= FRP_PWM_MAX ? period : (uint16_t)((duty * period + 0x8000u) >> 16);
        if (high == 0 || high == period) {
            frp_pin_write(pin, high != 0);
            connect(output, 0);
        } else {
            set_compare(output, high - 1);
            connect(output, 1);
        }
    }
    frp_interrupts_restore(interrupts);
}
