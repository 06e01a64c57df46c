/* The part of the task runtime's port that all boards share. */
#include "frp_port.h"

#if defined(FRP_PORT_RX) || defined(FRP_PORT_BOARD)

#include "frp_board.h"
#include "frp_io.h"

/* Read by the timer's handler: bit 0 puts off the switch, and it sets bit 1 when it has done so. */
volatile uint8_t frp_port_held;

#define HELD 1u
#define OVERDUE 2u

/* A flag, not the interrupt mask: the clock and the serial port go on meanwhile. */
void frp_port_hold(void) {
    frp_port_held = HELD;
    __asm__ volatile("" : : : "memory");
}

void frp_port_release(void) {
    uint32_t interrupts = frp_interrupts_off();
    unsigned is_overdue = frp_port_held & OVERDUE;
    frp_port_held = 0;
    frp_interrupts_restore(interrupts);
    if (is_overdue) {
        frp_port_yield();
    }
}

void frp_port_report(const char *text) {
    frp_report(text);
}

void frp_port_halt(void) {
    frp_halt();
}

#endif
