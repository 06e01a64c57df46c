/* What a client and its tasks may call. */
#ifndef FRP_TASK_H
#define FRP_TASK_H

#ifdef FRP_BOARD
#include <stdint.h> /* tasks that were written for the Uno spell Int as int32_t */
#endif

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Gives the rest of the slice back. Does nothing outside a task or inside a critical section. */
void frp_yield(void);

/* Between these two the task is not interrupted, so the reactive loop waits: keep it short.
 * They nest, and do nothing outside a task. */
void frp_critical_enter(void);
void frp_critical_exit(void);

/* The most bytes of its stack that a task, such as "maze.Search", has used so far.
 * 0 if it has not run, or if no task in C has that name. */
size_t frp_stack_high_water(const char *frp_name);

/* Runs on the reactive loop's stack when a task fails. If it returns, the task ends without a
 * result, its nodes become NotStarted, and the loop goes on. */
typedef void (*FrpFaultHandler)(const char *frp_name, const char *frp_cause);

/* Replaces the default handler, which reports the fault and, after a stack overflow, halts.
 * NULL restores it. */
void frp_on_fault(FrpFaultHandler frp_handler);

#ifdef __cplusplus
}
#endif

#endif
