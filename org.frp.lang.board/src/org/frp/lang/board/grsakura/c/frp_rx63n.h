/* The parts of the RX63N that several drivers share. Registers have the hardware manual's names. */
#ifndef FRP_RX63N_H
#define FRP_RX63N_H

#include "frp_io.h"

#define PCLK_HERTZ 48000000u

#define MSTPCRA 0x80010u
#define MSTPCRB 0x80014u
#define SCKCR3 0x80026u
#define SCKCR3_PLL 0x0400u
#define PRCR 0x803FEu
#define PRCR_KEY 0xA500u
#define PRCR_CLOCKS 0x01u
#define PRCR_MODULES 0x02u

#define IR(vector) (0x87000u + (vector))
#define IER(vector) (0x87200u + (vector) / 8u)
#define IPR(index) (0x87300u + (index))

/* The registers of a compare-match timer, from its address. */
#define CMCR(timer) (timer)
#define CMCNT(timer) ((timer) + 2u)
#define CMCOR(timer) ((timer) + 4u)
#define CMCR_INTERRUPT 0x00C0u /* bit 7 is written as 1 */

/* Ports are numbered 0 to 9, A to E from 10, and J as 18. */
#define PDR(port) (0x8C000u + (port))
#define PODR(port) (0x8C020u + (port))
#define PIDR(port) (0x8C040u + (port))
#define PMR(port) (0x8C060u + (port))
#define PCR(port) (0x8C0C0u + (port))

/* A task may be interrupted between the read and the write, and the loop may change other bits. */
static inline void frp_change_bits(uint32_t address, unsigned mask, int set) {
    uint32_t interrupts = frp_interrupts_off();
    unsigned bits = frp_read8(address);
    frp_write8(address, (uint8_t)(set ? bits | mask : bits & ~mask));
    frp_interrupts_restore(interrupts);
}

/* Starts or stops the clock of a peripheral, and leaves the write protection as it was. */
static inline void frp_run_module(uint32_t mstpcr, unsigned bit, int run) {
    uint32_t interrupts = frp_interrupts_off();
    uint16_t protection = (uint16_t)(PRCR_KEY | (frp_read16(PRCR) & 0xFFu));
    uint32_t stopped = frp_read32(mstpcr);
    frp_write16(PRCR, protection | PRCR_MODULES);
    frp_write32(mstpcr, run ? stopped & ~(1ul << bit) : stopped | 1ul << bit);
    frp_write16(PRCR, protection);
    frp_interrupts_restore(interrupts);
}

/* All of these interrupts have one priority, so none interrupts another. */
static inline void frp_enable_interrupt(unsigned vector, unsigned priority_index) {
    frp_write8(IPR(priority_index), 1);
    frp_write8(IR(vector), 0);
    frp_change_bits(IER(vector), 1u << vector % 8u, 1);
}

/* QEMU emulates the RX62N, which has no SCKCR3. */
static inline int frp_is_emulated(void) {
    return frp_read16(SCKCR3) != SCKCR3_PLL;
}

/* Takes at least three cycles a round, which is 1/32 microsecond at 96 MHz. */
static inline void frp_spin(uint32_t rounds) {
    volatile uint32_t left = rounds;
    while (left > 0) {
        left--;
    }
}

#define SPINS_PER_MICROSECOND 32u

/* Takes a pin back from any peripheral, and chooses the function that it has once connected. */
void frp_pin_select(int pin, unsigned function);

/* Gives a pin to the selected peripheral, or takes it back. */
void frp_pin_connect(int pin, int connected);

/* Called by the start-up code. The second starts the clock, in a project that reads it. */
void frp_system_start(void);
void frp_start_ticking(void);

#endif
