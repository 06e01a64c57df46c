/* Sleeping, for a while or for good. */
#include "frp_board.h"
#include "frp_io.h"

void frp_idle(void) {
    frp_sleep();
}

void frp_halt(void) {
    cli();
    /* A timer drives only pins that are outputs, so this also ends PWM. */
    UCSR0B = 0;
    DDRC = 0;
    DDRD = 0;
    DDRB = _BV(PB5);
    PORTC = 0;
    PORTD = 0;
    PORTB = _BV(PB5);
    SMCR = _BV(SM1) | _BV(SE); /* power-down */
    for (;;) {
        __asm__ volatile("sleep");
    }
}
