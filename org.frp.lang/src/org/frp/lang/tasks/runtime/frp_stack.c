/* Tasks in C: their stacks, guards and critical sections, on top of the port. */
#include "frp_scheduler.h"

#define PAINT 0xA5

static FrpStackTask *known;
static FrpStackTask *current;

/* A task is interrupted only at depth 0, so one counter serves them all. */
static unsigned critical_depth;

/* Set as the last act of a task. If the timer strikes before the yield, the task is over anyway. */
static volatile int finished;

FRP_UNSANITIZED static void paint(FrpStack *stack, const unsigned char *end) {
    volatile unsigned char *byte;
    for (byte = stack->limit; byte != end; byte++) {
        *byte = PAINT;
    }
}

/* The lowest byte before end that the task has written, or end. */
FRP_UNSANITIZED static const volatile unsigned char *lowest_used(const FrpStack *stack,
                                                                 const unsigned char *end) {
    const volatile unsigned char *byte = stack->limit;
    while (byte != end && *byte == PAINT) {
        byte++;
    }
    return byte;
}

void frp_task_main(void) {
    current->call();
    if (critical_depth > 0) {
        critical_depth = 0;
        frp_port_release();
    }
    finished = 1;
    frp_port_yield();
}

static FrpStatus run_on_stack(FrpTask *task) {
    FrpStackTask *self = (FrpStackTask *)task;
    FrpStack *stack = self->stack;
    const unsigned char *guard_end = stack->limit + FRP_STACK_GUARD;
    int overflowed;
    if (!task->started) {
        frp_port_prepare(stack);
    }
    current = self;
    finished = 0;
    overflowed = frp_port_run(stack, self->slice_us);
    current = NULL;
    if (overflowed || lowest_used(stack, guard_end) != guard_end) {
        critical_depth = 0;
        frp_fault(task->name, "stack overflow; raise its STACKSIZE", 1);
        paint(stack, guard_end);
        return FRP_NOT_STARTED;
    }
    return finished ? FRP_READY : FRP_PENDING;
}

void frp_stack_task_init(FrpStackTask *task, const char *name, FrpInstance *instance, int writes,
                         void (*call)(void), FrpStack *stack, unsigned long slice_us) {
    if (task->stack == NULL) {
        frp_port_init(stack);
        task->next_known = known;
        known = task;
    }
    frp_task_init(&task->task, name, instance, writes, run_on_stack);
    task->call = call;
    task->stack = stack;
    task->slice_us = slice_us;
    paint(stack, stack->top);
}

void frp_yield(void) {
    if (current != NULL && critical_depth == 0) {
        frp_port_yield();
    }
}

void frp_critical_enter(void) {
    if (current != NULL) {
        if (critical_depth == 0) {
            frp_port_hold();
        }
        critical_depth++;
    }
}

void frp_critical_exit(void) {
    if (current != NULL && critical_depth > 0 && --critical_depth == 0) {
        frp_port_release();
    }
}

static int same_text(const char *a, const char *b) {
    while (*a != '\0' && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

size_t frp_stack_high_water(const char *task) {
    const FrpStackTask *each;
    for (each = known; each != NULL; each = each->next_known) {
        if (same_text(each->task.name, task)) {
            return (size_t)(each->stack->top - lowest_used(each->stack, each->stack->top));
        }
    }
    return 0;
}
