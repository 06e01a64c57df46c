/* The task runtime's preemptive port for the RP2040. Alarm 1 ends a slice; frp_switch.S changes stacks.
 *
 * Tasks run on the process stack pointer, and the loop on the main one. So interrupt handlers never
 * use a task's stack, which needs room for one saved context only. */
#include "frp_port.h"

#ifdef FRP_PORT_BOARD

#include "frp_rp2040.h"

#define ALARM_BIT 2u

/* An alarm that is set too near could pass before it is set, while code is fetched from flash. */
#define SHORTEST_SLICE_US 20ul

#define XPSR_THUMB 0x01000000u

/* What frp_switch.S and the CPU leave on a suspended task's stack. */
typedef struct Context {
    uint32_t r8_to_r11[4], r4_to_r7[4];
    uint32_t r0_to_r3[4], r12, lr, pc, xpsr;
} Context;

/* Runs a task from its context until its slice ends, and returns its new context. */
Context *frp_port_resume(Context *context, uint32_t slice_us);

extern volatile uint8_t frp_port_held;

void frp_port_init(FrpStack *stack) {
    stack->limit = stack->memory;
    stack->top = (unsigned char *)((uintptr_t)(stack->memory + stack->size) & ~(uintptr_t)7);
    SET(TIMER_INTE) = ALARM_BIT;
    FRP_REGISTER(NVIC_ISER) = ALARM_BIT;
}

void frp_port_prepare(FrpStack *stack) {
    Context *context = (Context *)(void *)stack->top - 1;
    context->pc = (uint32_t)frp_task_main & ~1u;
    context->xpsr = XPSR_THUMB;
    stack->saved = context;
}

int frp_port_run(FrpStack *stack, unsigned long slice_us) {
    frp_port_held = 0;
    stack->saved =
        frp_port_resume(stack->saved, slice_us < SHORTEST_SLICE_US ? SHORTEST_SLICE_US : slice_us);
    FRP_REGISTER(TIMER_ARMED) = ALARM_BIT;
    return (unsigned char *)stack->saved < stack->limit + FRP_STACK_GUARD;
}

void frp_port_yield(void) {
    __asm__ volatile("svc #0" : : : "memory");
}

#endif
