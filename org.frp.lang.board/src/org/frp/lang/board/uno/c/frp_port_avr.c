/* The task runtime's preemptive port for the ATmega328P. All three timers serve PWM, so a slice
 * ends at a compare match of the clock's, once a millisecond. frp_switch.S changes stacks. */
#include "frp_port.h"

#ifdef FRP_PORT_BOARD

#include <string.h>

#include "frp_io.h"

/* R0 to R31 and SREG, under the return address. */
#define SAVED_REGISTERS 33

/* A match that is nearer than this many counts does not end a slice. */
#define TOO_NEAR 64u

/* Runs a task from its stack pointer until its slice ends, and returns its new stack pointer. */
void *frp_port_resume(void *stack_pointer);

extern volatile uint8_t frp_port_held;

/* The matches until the slice ends. */
volatile uint8_t frp_port_matches;

void frp_port_init(FrpStack *stack) {
    stack->limit = stack->memory;
    stack->top = stack->memory + stack->size;
    if (OCR0A == 0) {
        OCR0A = 128; /* in a sketch: away from the core's own interrupt */
    }
}

/* The stack pointer points at the first free byte. */
void frp_port_prepare(FrpStack *stack) {
    uint16_t start = (uint16_t)frp_task_main;
    stack->top[-1] = (uint8_t)start;
    stack->top[-2] = (uint8_t)(start >> 8);
    memset(stack->top - 2 - SAVED_REGISTERS, 0, SAVED_REGISTERS);
    stack->saved = stack->top - 3 - SAVED_REGISTERS;
}

int frp_port_run(FrpStack *stack, unsigned long slice_us) {
    uint8_t matches = slice_us < 1500u ? 1 : slice_us > 250000ul ? 250 : (slice_us + 500) / 1000;
    uint8_t interrupts = frp_interrupts_off();
    frp_port_held = 0;
    TIFR0 = _BV(OCF0A);
    frp_port_matches = matches + ((uint8_t)(OCR0A - TCNT0) < TOO_NEAR);
    TIMSK0 |= _BV(OCIE0A);
    stack->saved = frp_port_resume(stack->saved);
    TIMSK0 &= (uint8_t)~_BV(OCIE0A);
    frp_interrupts_restore(interrupts);
    return (unsigned char *)stack->saved + 1 < stack->limit + FRP_STACK_GUARD;
}

#endif
