/* The CPU of model_board.c. Time passes, and bytes move, only within these calls and frp_millis. */
#ifndef FRP_IO_H
#define FRP_IO_H

#include <stdint.h>

uint32_t frp_interrupts_off(void);
void frp_interrupts_restore(uint32_t were_on);
void frp_sleep(void);

/* One byte's time on the wire: takes a byte or -1, and gives one. */
int model_exchange(int received);
extern uint32_t model_baud;

#endif
