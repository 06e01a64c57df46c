/* The millisecond clock, on Timer0. It counts to 249 in fast PWM mode, so D5 can share it. */
#include "frp_board.h"
#include "frp_io.h"

static volatile uint32_t ticks;

/* By how many 125ths a round of the timer is longer than a millisecond. */
static uint8_t excess;

ISR(TIMER0_OVF_vect) {
    static uint8_t owed;
    uint8_t step = 1;
    if (excess != 0 && (owed += excess) >= 125) {
        owed -= 125;
        step = 2;
    }
    ticks += step;
}

/* The sections .init0 to .init9 run one into the next, so this function must not return. */
__attribute__((naked, used, section(".init7"))) static void start_ticking(void) {
    OCR0A = FRP_CPU_HERTZ / 64 / 1000 - 1;
    TCCR0A = _BV(WGM01) | _BV(WGM00);
    TCCR0B = _BV(WGM02) | _BV(CS01) | _BV(CS00);
    TIMSK0 = _BV(TOIE0);
}

/* PWM on D6 needs the register that ends a round. From now on the timer counts to 255. */
void frp_millis_free_compare(void) {
    FRP_MARK(coarse_clock);
    excess = 3;
    TCCR0B = _BV(CS01) | _BV(CS00);
}

uint32_t frp_millis(void) {
    uint8_t interrupts = frp_interrupts_off();
    uint32_t now = ticks;
    frp_interrupts_restore(interrupts);
    return now;
}
