/* Takes the place of the board's frp_io.h, so that the drivers run on the host. */
#ifndef FRP_IO_H
#define FRP_IO_H

#include <stdint.h>

#define FRP_INTERRUPT

uint32_t chip_read(uint32_t address, unsigned width);
void chip_write(uint32_t address, unsigned width, uint32_t value);

static inline uint8_t frp_read8(uint32_t address) {
    return (uint8_t)chip_read(address, 1);
}

#define frp_read16(address) ((uint16_t)chip_read(address, 2))
#define frp_read32(address) chip_read(address, 4)
#define frp_write8(address, value) chip_write(address, 1, value)
#define frp_write16(address, value) chip_write(address, 2, value)
#define frp_write32(address, value) chip_write(address, 4, value)

uint32_t frp_interrupts_off(void);
void frp_interrupts_restore(uint32_t were_on);
void frp_sleep(void);
void frp_sleep_for_good(void) __attribute__((noreturn));

#endif
