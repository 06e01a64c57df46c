/* Everything that the drivers ask of the CPU: registers, the interrupt flag and sleep. */
#ifndef FRP_IO_H
#define FRP_IO_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdint.h>

#define FRP_CPU_HERTZ 16000000ul

/* With constant arguments, such a function shrinks to a few instructions. */
#define FRP_INLINE __attribute__((always_inline)) static inline

/* Gives what frp_interrupts_restore takes, so that the pair nests. */
FRP_INLINE uint8_t frp_interrupts_off(void) {
    uint8_t status = SREG;
    cli();
    return status;
}

FRP_INLINE void frp_interrupts_restore(uint8_t status) {
    __asm__ volatile("" : : : "memory");
    SREG = status;
}

/* The instruction after SEI runs before any interrupt, so none can slip in between. In idle mode
 * the timers and the serial port go on. */
FRP_INLINE void frp_sleep(void) {
    SMCR = _BV(SE);
    __asm__ volatile("sei\n\tsleep" : : : "memory");
}

/* A task may be interrupted between the read and the write, and the loop may change other bits. */
FRP_INLINE void frp_change_bits(volatile uint8_t *address, uint8_t mask, int set) {
    uint8_t interrupts = frp_interrupts_off();
    if (set) {
        *address |= mask;
    } else {
        *address &= (uint8_t)~mask;
    }
    frp_interrupts_restore(interrupts);
}

#endif
