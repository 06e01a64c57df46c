/* The cooperative port: no timer and no assembly. A slice lasts until the task calls frp_yield.
 *
 * C cannot move the stack pointer, so a task runs on the loop's stack. When it yields, its frames
 * are copied to its static stack, and they are copied back for the next slice. This needs one
 * contiguous stack that grows downwards. */
#include "frp_port.h"

#ifdef FRP_PORT_COOPERATIVE

#include <setjmp.h>
#include <stdint.h>

#if defined(FRP_ON_HOST)
#include <stdio.h>
#include <stdlib.h>
#elif defined(__RX__) && defined(__has_include)
#if __has_include("frp_board.h")
#define HAS_BOARD 1
#include "frp_board.h"
#endif
#endif

/* On 64-bit Windows longjmp unwinds the frames on its way, which here are not all there. Without a
 * frame to unwind to, it only loads the registers. */
#ifdef _WIN64
#define JUMP(buffer, value) (((_JUMP_BUFFER *)(void *)(buffer))->Frame = 0, longjmp(buffer, value))
#else
#define JUMP(buffer, value) longjmp(buffer, value)
#endif

typedef struct Context {
    jmp_buf registers;
    uintptr_t low, high; /* where its frames belong; high is 0 until it has run */
} Context;

/* How much deeper in the loop's stack a slice may start than the task's first did. */
#define LEEWAY 128

enum { ENTERED, YIELDED, OVERFLOWED };

static FrpStack *running;
static jmp_buf loop;

static uintptr_t locate_frame(void) {
#ifdef __GNUC__
    return (uintptr_t)__builtin_frame_address(0);
#else
    volatile char here = 0;
    return (uintptr_t)&here;
#endif
}

static void restore(volatile char *caller);

/* Calls through these cannot be inlined, so each has a frame below its caller's. */
static uintptr_t (*volatile below_caller)(void) = locate_frame;
static void (*volatile call_restore)(volatile char *) = restore;
static void (*volatile call_task_main)(void) = frp_task_main;

FRP_UNSANITIZED static void copy(uintptr_t to, uintptr_t from, size_t size) {
    while (size-- > 0) {
        ((volatile unsigned char *)to)[size] = ((volatile unsigned char *)from)[size];
    }
}

void frp_port_init(FrpStack *stack) {
    size_t padding = (16 - (uintptr_t)stack->memory % 16) % 16;
    stack->saved = stack->memory + padding;
    stack->limit = stack->memory + padding + sizeof(Context);
    stack->top = stack->memory + stack->size;
}

void frp_port_prepare(FrpStack *stack) {
    ((Context *)stack->saved)->high = 0;
}

/* Descends below the task's frames, so that copying them back spares its own. */
FRP_UNSANITIZED static void restore(volatile char *caller) {
    volatile char room[64];
    Context *context = (Context *)running->saved;
    size_t size = (size_t)(context->high - context->low);
    room[0] = *caller;
    if ((uintptr_t)caller > context->low) {
        call_restore(room);
    }
    copy(context->low, (uintptr_t)running->top - size, size);
    JUMP(context->registers, 1);
}

FRP_UNSANITIZED static void enter(void) {
    volatile char leeway[LEEWAY];
    Context *context = (Context *)running->saved;
    leeway[0] = 0;
    if (context->high == 0) {
        context->high = (uintptr_t)leeway;
        call_task_main();
    } else if ((uintptr_t)leeway + LEEWAY < context->high) {
        frp_port_report("task runtime: start every iteration at the same depth of the stack\n");
        frp_port_halt();
    }
    call_restore(leeway);
}

static void (*volatile call_enter)(void) = enter;

int frp_port_run(FrpStack *stack, unsigned long slice_us) {
    (void)slice_us;
    running = stack;
    switch (setjmp(loop)) {
    case ENTERED:
        call_enter();
        return 0;
    case YIELDED:
        return 0;
    default:
        return 1;
    }
}

void frp_port_yield(void) {
    if (setjmp(((Context *)running->saved)->registers) == 0) {
        Context *context = (Context *)running->saved;
        size_t size;
        context->low = below_caller();
        size = (size_t)(context->high - context->low);
        if (size > (size_t)(running->top - running->limit) - FRP_STACK_GUARD) {
            JUMP(loop, OVERFLOWED);
        }
        copy((uintptr_t)running->top - size, context->low, size);
        JUMP(loop, YIELDED);
    }
}

void frp_port_hold(void) {}

void frp_port_release(void) {}

void frp_port_report(const char *text) {
#if defined(FRP_ON_HOST)
    fputs(text, stderr);
#elif defined(HAS_BOARD)
    frp_report(text);
#else
    (void)text;
#endif
}

void frp_port_halt(void) {
#if defined(FRP_ON_HOST)
    fflush(NULL);
    abort();
#elif defined(HAS_BOARD)
    frp_halt();
#else
    for (;;) {
    }
#endif
}

#endif
