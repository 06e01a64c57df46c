/* The millisecond clock, on the timer's alarm 0. */
#include "frp_rp2040.h"

#define ALARM_BIT 1u

static volatile uint32_t ticks;
static uint32_t next_tick_at;

/* An alarm rings only when the time equals it, so one that has passed already is counted here. */
void frp_irq_0(void) {
    int is_due = FRP_REGISTER(TIMER_INTR) & ALARM_BIT;
    while (is_due) {
        ticks++;
        next_tick_at += 1000;
        FRP_REGISTER(TIMER_ALARM(0)) = next_tick_at;
        FRP_REGISTER(TIMER_INTR) = ALARM_BIT;
        is_due = (int32_t)(FRP_REGISTER(TIMERAWL) - next_tick_at) >= 0;
    }
}

void frp_start_ticking(void) {
    SET(TIMER_INTE) = ALARM_BIT;
    FRP_REGISTER(NVIC_ISER) = ALARM_BIT;
    next_tick_at = FRP_REGISTER(TIMERAWL) + 1000;
    FRP_REGISTER(TIMER_ALARM(0)) = next_tick_at;
}

uint32_t frp_millis(void) {
    return ticks;
}
