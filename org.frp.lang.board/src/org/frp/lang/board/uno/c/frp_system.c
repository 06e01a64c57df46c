/* What happens between avr-libc's start-up code and main. */
#include "frp_board.h"
#include "frp_io.h"

/* The driver of the serial port replaces this. */
__attribute__((weak)) void frp_report(const char *text) {
    (void)text;
}

/* The sections .init0 to .init9 run one into the next, so this function must not return. */
__attribute__((naked, used, section(".init8"))) static void start(void) {
    UCSR0B = 0; /* older loaders leave the serial port on D0 and D1 */
    sei();
}

ISR(BADISR_vect, ISR_NAKED) {
    __asm__ volatile("clr __zero_reg__");
    frp_halt();
}
