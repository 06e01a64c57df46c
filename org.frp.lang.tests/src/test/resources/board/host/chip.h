/* A model of the RX63N's registers, written apart from the drivers and sharing no name or table with
 * them. It prints a line that starts with "violation" when a driver breaks one of the chip's rules. */
#ifndef CHIP_H
#define CHIP_H

#include <stdint.h>

/* A pin's place is 8 x its port + its bit. */
#define PLACES (19 * 8)

#define END(array) ((array) + sizeof(array) / sizeof(array)[0])

enum { FLOATING = -1 };

extern int chip_outside_level[PLACES];
extern unsigned chip_voltage[PLACES];
extern int chip_interrupts_on;

void chip_reset(void);

/* Leaves the registers as the USB loader does when it calls the image. */
void chip_run_loader(void);
void chip_violation(const char *rule, uint32_t address);

/* The registers as they are, without the effects of an access. */
uint32_t chip_peek(uint32_t address, unsigned width);
void chip_poke(uint32_t address, unsigned width, uint32_t value);

int chip_is_enabled(unsigned vector, unsigned priority_index);
void chip_print_pins(void);
void chip_print_modules(void);
void chip_print_sent(void);

/* From timers.c. */
unsigned timer_register_width(uint32_t address);
void timer_reset(void);
void timer_before_read(uint32_t address);
void timer_before_write(uint32_t address, uint32_t value);
void timer_print_running(void);

/* Prints the waveform on a pin, if that function of that pin is a timer's output. */
int timer_print_output(int place, unsigned function);

#endif
