/* What the task runtime needs from a chip or an operating system.
 *
 * Define FRP_PORT_COOPERATIVE to choose the port in plain C, or FRP_PORT_CUSTOM to link your own.
 * Every port's file may be linked: those not chosen are empty. */
#ifndef FRP_PORT_H
#define FRP_PORT_H

#include <stddef.h>

/* A firmware project may bring a port of its own. */
#if defined(__has_include) && !defined(FRP_PORT_CUSTOM) && !defined(FRP_PORT_COOPERATIVE)
#if __has_include("frp_port_board.h")
#include "frp_port_board.h"
#endif
#endif

#if defined(FRP_PORT_CUSTOM) || defined(FRP_PORT_COOPERATIVE) || defined(FRP_PORT_BOARD)
#elif defined(__RX__)
#define FRP_PORT_RX 1
#elif defined(__unix__)
#define FRP_PORT_POSIX 1
#else
#define FRP_PORT_COOPERATIVE 1
#endif

/* A computer with an operating system, and not a board. */
#if defined(__unix__) || defined(__APPLE__) || defined(_WIN32)
#define FRP_ON_HOST 1
#endif

#if defined(__SANITIZE_ADDRESS__)
#define FRP_ADDRESS_SANITIZER 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FRP_ADDRESS_SANITIZER 1
#endif
#endif

/* For code that reads whole stacks, the sanitizer's red zones included. */
#ifdef FRP_ADDRESS_SANITIZER
#define FRP_UNSANITIZED __attribute__((no_sanitize_address))
#else
#define FRP_UNSANITIZED
#endif

/* The size of a stack that has no STACKSIZE_<Task>. */
#ifndef FRP_DEFAULT_STACKSIZE
#ifdef FRP_ON_HOST
#define FRP_DEFAULT_STACKSIZE 262144
#else
#define FRP_DEFAULT_STACKSIZE 1024
#endif
#endif

/* The bytes that the port gets with each stack, beyond STACKSIZE_<Task>: for saved registers,
 * alignment and guard pages. */
#ifndef FRP_PORT_RESERVE
#if defined(FRP_PORT_POSIX)
#define FRP_PORT_RESERVE 393216
#elif defined(FRP_PORT_COOPERATIVE) && defined(FRP_ON_HOST)
#define FRP_PORT_RESERVE 1024
#else
#define FRP_PORT_RESERVE 128
#endif
#endif

/* The lowest bytes of a stack. A task that writes to them has overflowed. */
#define FRP_STACK_GUARD 32

#ifdef __cplusplus
extern "C" {
#endif

/* The static memory of one tasknode in C. Stacks grow downwards. */
typedef struct FrpStack {
    unsigned char *memory; /* not aligned */
    size_t size;           /* STACKSIZE_<Task> + FRP_STACK_GUARD + FRP_PORT_RESERVE */
    unsigned char *limit;  /* the lowest byte of the stack proper */
    unsigned char *top;    /* one past its highest byte */
    void *saved;           /* the port's own: a stack pointer, say */
} FrpStack;

/* ---- A port defines these. ---- */

/* Called once for each stack, before any other call with it. Sets limit and top, within memory. */
void frp_port_init(FrpStack *stack);

/* Makes the next frp_port_run call frp_task_main on the empty stack. */
void frp_port_prepare(FrpStack *stack);

/* Runs the task until slice_us microseconds have passed or it calls frp_port_yield.
 * Returns 0, or 1 if the port saw the stack overflow. */
int frp_port_run(FrpStack *stack, unsigned long slice_us);

/* Called by the running task, never while it holds: makes frp_port_run return now. */
void frp_port_yield(void);

/* Called by the running task, never nested. A slice that ends in between ends at the release. */
void frp_port_hold(void);
void frp_port_release(void);

/* Shows a piece of a message, if there is somewhere to show it. */
void frp_port_report(const char *text);

/* Stops the program for good. */
void frp_port_halt(void);

/* ---- The runtime defines this. ---- */

/* Runs the task's function. It never returns: it ends in frp_port_yield. */
void frp_task_main(void);

#ifdef __cplusplus
}
#endif

#endif
