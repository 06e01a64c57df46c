/* Waiting and debouncing, on the millisecond clock. Only differences of times are compared, so the
 * clock may wrap. */
#include "frp_board.h"
#include "frp_io.h"

static uint32_t period_start;
static uint32_t overruns;
static int is_paced;

static void sleep_through(uint32_t start, uint32_t ticks) {
    uint32_t interrupts = frp_interrupts_off();
    while (frp_millis() - start < ticks) {
        FRP_MARK(waiting);
        frp_sleep();
        frp_interrupts_off();
    }
    FRP_MARK(waited);
    frp_interrupts_restore(interrupts);
}

void frp_wait_since(uint32_t start, uint32_t duration) {
    uint32_t ticks = duration + 1; /* the first may come at once */
    FRP_MARK_WITH(settle, ticks);
    sleep_through(start, ticks);
}

void frp_wait_period(uint32_t period) {
    uint32_t now = frp_millis();
    if (!is_paced) {
        /* Periods count from the end of the first iteration, which also starts the devices. */
        is_paced = 1;
        period_start = now;
    }
    if (now - period_start >= period) {
        /* No burst of iterations makes up for lost time. */
        overruns++;
        period_start = now;
    } else {
        sleep_through(period_start, period);
        period_start += period;
    }
}

uint32_t frp_overruns(void) {
    return overruns;
}

int frp_debounce(FrpDebouncer *debouncer, int level, uint32_t duration) {
    uint32_t now = frp_millis();
    unsigned char reading = level != 0;
    if (!debouncer->is_started || reading != debouncer->latest) {
        debouncer->latest = reading;
        debouncer->changed_at = now;
    }
    if (!debouncer->is_started || now - debouncer->changed_at >= duration) {
        debouncer->steady = reading;
    }
    debouncer->is_started = 1;
    return debouncer->steady;
}
