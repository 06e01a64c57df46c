/* The board's waits, which attend to the link each time that the CPU wakes. */
#include "frp_io.h"
#include "frp_live.h"

static void sleep_and_serve(void) {
    frp_sleep();
    frp_live_serve();
}

#define frp_sleep sleep_and_serve

#include "frp_time_driver.h"
