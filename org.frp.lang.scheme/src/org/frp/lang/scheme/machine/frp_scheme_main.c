/* Runs a Scheme program on its own, until all its threads have ended. */
#include "frp_scheme_program.h"

static FrpValue heap[(FRP_SCHEME_HEAPSIZE) / sizeof(FrpValue)];
static FrpScheme machine;

int main(void) {
    FrpSchemeStatus status = FRP_SCHEME_RUNNING;
    int failed = 0;
    frp_scheme_platform_start();
    frp_scheme_init(&machine, &frp_scheme_program, heap, sizeof heap / sizeof heap[0]);
    if (!frp_scheme_start(&machine, &machine.top_level, frp_scheme_program.top_level)) {
        frp_scheme_report(machine.cause);
        return 1;
    }
    while (status != FRP_SCHEME_DONE) {
        long steps = 30000;
        status = frp_scheme_run(&machine, &machine.top_level, &steps);
        if (status == FRP_SCHEME_ASLEEP) {
            frp_scheme_idle();
        } else if (status == FRP_SCHEME_FAULT) {
            frp_scheme_report(machine.cause);
            failed = 1;
        }
    }
    return failed;
}
