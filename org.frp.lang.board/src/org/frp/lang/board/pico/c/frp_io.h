/* Everything that the drivers ask of the CPU: registers, the interrupt flag and sleep. */
#ifndef FRP_IO_H
#define FRP_IO_H

#include <stdint.h>

#define FRP_REGISTER(address) (*(volatile uint32_t *)(address))

/* Gives what frp_interrupts_restore takes, so that the pair nests. */
static inline uint32_t frp_interrupts_off(void) {
    uint32_t mask;
    __asm__ volatile("mrs %0, primask\n\tcpsid i" : "=r"(mask) : : "memory");
    return mask;
}

static inline void frp_interrupts_restore(uint32_t mask) {
    __asm__ volatile("msr primask, %0" : : "r"(mask) : "memory");
}

/* Turns interrupts on and sleeps. One that slips in between leaves an event, which ends the sleep.
 * An Arduino core has no tick that would end it. */
static inline void frp_sleep(void) {
    __asm__ volatile("cpsie i" : : : "memory");
#ifndef ARDUINO
    __asm__ volatile("wfe" : : : "memory");
#endif
}

#endif
