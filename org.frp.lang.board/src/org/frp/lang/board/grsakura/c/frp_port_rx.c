/* The task runtime's preemptive port for the RX63N. CMT3 ends a slice; frp_switch.S changes stacks.
 *
 * Tasks run on the user stack pointer, and the loop on the interrupt stack pointer. So interrupt
 * handlers never use a task's stack, which needs room for one saved context only. */
#include "frp_port.h"

#ifdef FRP_PORT_RX

#include "frp_board.h"
#include "frp_rx63n.h"

#define CMT3_STOP_BIT 14
#define CMSTR1 0x88010u
#define CMSTR1_STR3 0x2u
#define CMT3 0x88018u
#define CMT3_VECTOR 31
#define CMT3_PRIORITY_INDEX 7

/* A shorter slice could end before the switch does; a longer one is beyond the timer. */
#define SHORTEST_SLICE_US 10ul
#define LONGEST_SLICE_US 699000ul

#define PSW_USER_STACK_AND_INTERRUPTS 0x30000u
#define FPSW_DENORMALS_ARE_ZERO 0x100u

/* What frp_switch.S leaves on a suspended task's stack. */
typedef struct Context {
    uint32_t accumulator_low, accumulator_high, fpsw;
    void (*pc)(void);
    uint32_t psw;
    uint32_t r1_to_r15[15];
} Context;

/* Runs a task from its context until the next interrupt 31, and returns its new context. */
Context *frp_port_resume(Context *context);

extern volatile uint8_t frp_port_held;

void frp_port_init(FrpStack *stack) {
    stack->limit = stack->memory;
    stack->top = (unsigned char *)((uintptr_t)(stack->memory + stack->size) & ~(uintptr_t)3);
    frp_run_module(MSTPCRA, CMT3_STOP_BIT, 1);
    frp_enable_interrupt(CMT3_VECTOR, CMT3_PRIORITY_INDEX);
}

void frp_port_prepare(FrpStack *stack) {
    Context *context = (Context *)(void *)stack->top - 1;
    context->accumulator_low = 0;
    context->accumulator_high = 0;
    context->fpsw = FPSW_DENORMALS_ARE_ZERO;
    context->pc = frp_task_main;
    context->psw = PSW_USER_STACK_AND_INTERRUPTS;
    stack->saved = context;
}

static void set_timer(unsigned long slice_us) {
    unsigned long least = slice_us < SHORTEST_SLICE_US ? SHORTEST_SLICE_US : slice_us;
    uint32_t counts = (least > LONGEST_SLICE_US ? LONGEST_SLICE_US : least) * (PCLK_HERTZ / 8000000u);
    unsigned divider = 0; /* PCLK / 8, 32, 128 or 512 */
    for (; counts > 0x10000u; divider++) {
        counts /= 4;
    }
    frp_write16(CMCR(CMT3), (uint16_t)(CMCR_INTERRUPT | divider));
    frp_write16(CMCNT(CMT3), 0);
    frp_write16(CMCOR(CMT3), (uint16_t)(counts - 1));
}

int frp_port_run(FrpStack *stack, unsigned long slice_us) {
    uint32_t interrupts = frp_interrupts_off();
    frp_port_held = 0;
    set_timer(slice_us);
    frp_write16(CMSTR1, frp_read16(CMSTR1) | CMSTR1_STR3);
    stack->saved = frp_port_resume(stack->saved);
    frp_write16(CMSTR1, frp_read16(CMSTR1) & (uint16_t)~CMSTR1_STR3);
    frp_write8(IR(CMT3_VECTOR), 0);
    frp_interrupts_restore(interrupts);
    return (unsigned char *)stack->saved < stack->limit + FRP_STACK_GUARD;
}

void frp_port_yield(void) {
    __asm__ volatile("int #31" : : : "memory");
}

#endif
