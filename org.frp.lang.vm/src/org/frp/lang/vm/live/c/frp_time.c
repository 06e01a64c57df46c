/* The board's waits, which attend to the link each time that the CPU wakes. */
#include "frp_board.h"
#include "frp_io.h"
#include "frp_live.h"

/* Milliseconds that a new program waits for the next period, at most. */
#define LONGEST_DELAY 500u

static void sleep_and_serve(void) {
    frp_sleep();
    frp_live_serve();
}

#define frp_sleep sleep_and_serve
#define frp_wait_period frp_wait_whole_period

#include "frp_time_driver.h"

#undef frp_wait_period

/* An update cuts a long period short. As after an overrun, periods then count from there. */
void frp_wait_period(uint32_t period) {
    if (!is_paced) {
        is_paced = 1;
        period_start = frp_millis();
    }
    while (period > LONGEST_DELAY && frp_millis() - period_start < period - LONGEST_DELAY) {
        if (frp_live_has_update()) {
            period_start = frp_millis();
            return;
        }
        sleep_and_serve();
    }
    frp_wait_whole_period(period);
}
