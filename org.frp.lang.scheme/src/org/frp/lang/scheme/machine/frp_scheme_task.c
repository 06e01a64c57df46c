#include "frp_scheme_task.h"

/* Starts the job unless it is under way. */
static FrpSchemeStatus advance(FrpScheme *machine, FrpSchemeJob *job, unsigned address,
                               long *steps) {
    FrpSchemeStatus status = FRP_SCHEME_FAULT;
    if (frp_scheme_has_threads(job) || frp_scheme_start(machine, job, address)) {
        status = frp_scheme_run(machine, job, steps);
    }
    if (status == FRP_SCHEME_FAULT) {
        frp_scheme_cancel(job);
    }
    return status;
}

FrpStatus frp_scheme_slice(FrpScheme *machine, FrpSchemeJob *job, const FrpTask *task,
                           unsigned address, long steps) {
    FrpSchemeStatus status = FRP_SCHEME_DONE;
    if (!machine->loaded) {
        status = advance(machine, &machine->top_level, machine->program->top_level, &steps);
        machine->loaded = status == FRP_SCHEME_DONE;
    }
    if (machine->loaded) {
        status = advance(machine, job, address, &steps);
    }
    if (status == FRP_SCHEME_FAULT) {
        frp_fault(task->name, machine->cause, 0);
        return FRP_NOT_STARTED;
    }
    return status == FRP_SCHEME_DONE ? FRP_READY : FRP_PENDING;
}

#if (defined(__RX__) || defined(FRP_BOARD)) && !defined(FRP_SCHEME_CUSTOM_PLATFORM)
/* The serial port is the module's, so a task's text goes where its faults do. */
void frp_scheme_put(char byte) {
    const char text[] = {byte, '\0'};
    frp_port_report(text);
}
#endif
