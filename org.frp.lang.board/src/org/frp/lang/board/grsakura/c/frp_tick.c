/* The millisecond clock, on CMT0. */
#include "frp_board.h"
#include "frp_rx63n.h"

#define CMT0_STOP_BIT 15
#define CMSTR0 0x88000u
#define CMT0 0x88002u
#define CMT0_VECTOR 28
#define CMT0_PRIORITY_INDEX 4

static volatile uint32_t ticks;

FRP_INTERRUPT void frp_vector_28(void) {
    ticks++;
}

void frp_start_ticking(void) {
    frp_run_module(MSTPCRA, CMT0_STOP_BIT, 1);
    frp_write16(CMSTR0, 0);
    frp_write16(CMCR(CMT0), CMCR_INTERRUPT); /* counts PCLK / 8 */
    frp_write16(CMCNT(CMT0), 0);
    frp_write16(CMCOR(CMT0), PCLK_HERTZ / 8 / 1000 - 1);
    frp_enable_interrupt(CMT0_VECTOR, CMT0_PRIORITY_INDEX);
    frp_write16(CMSTR0, 1);
}

uint32_t frp_millis(void) {
    return ticks;
}
