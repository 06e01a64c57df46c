/* Everything that the drivers ask of the CPU: registers, the interrupt flag and sleep. */
#ifndef FRP_IO_H
#define FRP_IO_H

#include <stdint.h>

#define FRP_INTERRUPT __attribute__((interrupt))

static inline uint8_t frp_read8(uint32_t address) {
    return *(volatile uint8_t *)address;
}

static inline uint16_t frp_read16(uint32_t address) {
    return *(volatile uint16_t *)address;
}

static inline uint32_t frp_read32(uint32_t address) {
    return *(volatile uint32_t *)address;
}

static inline void frp_write8(uint32_t address, uint8_t value) {
    *(volatile uint8_t *)address = value;
}

static inline void frp_write16(uint32_t address, uint16_t value) {
    *(volatile uint16_t *)address = value;
}

static inline void frp_write32(uint32_t address, uint32_t value) {
    *(volatile uint32_t *)address = value;
}

/* Gives what frp_interrupts_restore takes, so that the pair nests. */
static inline uint32_t frp_interrupts_off(void) {
    uint32_t psw;
    __asm__ volatile("mvfc psw, %0\n\tclrpsw i" : "=r"(psw) : : "memory");
    return psw & 0x10000;
}

static inline void frp_interrupts_restore(uint32_t were_on) {
    if (were_on) {
        __asm__ volatile("setpsw i" : : : "memory");
    }
}

/* Turns interrupts on and sleeps in one instruction, so that none can slip in between. */
static inline void frp_sleep(void) {
    __asm__ volatile("wait" : : : "memory");
}

/* At the highest priority level, no interrupt ends the sleep. */
__attribute__((noreturn)) static inline void frp_sleep_for_good(void) {
    for (;;) {
        __asm__ volatile("mvtipl #15\n\twait");
    }
}

#endif
