/* The scheduler, for generated code. It follows algorithms 1 and 2 of Yokoyama, Moriguchi and
 * Watanabe's asynchronous tasks for Emfrp. The queues are linked through the tasks themselves,
 * each of which is in at most one, so they cannot overflow. */
#ifndef FRP_SCHEDULER_H
#define FRP_SCHEDULER_H

#include "frp_port.h"
#include "frp_task.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum FrpStatus { FRP_NOT_STARTED, FRP_PENDING, FRP_READY } FrpStatus;

typedef struct FrpTask FrpTask;

typedef struct FrpQueue {
    FrpTask *first;
    FrpTask *last;
} FrpQueue;

/* A resource instance. */
typedef struct FrpInstance {
    FrpQueue waiting;
    unsigned running;      /* how many of its tasks are in the run list */
    unsigned char writing; /* whether that one task is a writer */
} FrpInstance;

/* Runs one slice. Returns FRP_PENDING if there is more to do, FRP_READY when the results are
 * stored, and FRP_NOT_STARTED after a fault. */
typedef FrpStatus (*FrpSlice)(FrpTask *task);

/* A tasknode. A kind of task embeds this as its first member. */
struct FrpTask {
    const char *name;
    FrpInstance *instance;
    FrpSlice slice;
    FrpTask *next;
    unsigned char writes;
    unsigned char status;    /* an FrpStatus */
    unsigned char started;   /* it has had a slice since it was issued */
    unsigned char abandoned; /* nobody waits for its result */
};

/* A task in C, with a stack of its own. */
typedef struct FrpStackTask {
    FrpTask task;
    void (*call)(void);
    FrpStack *stack;
    unsigned long slice_us;
    struct FrpStackTask *next_known;
} FrpStackTask;

/* Also empties the instance, so initialise all of its tasks before issuing any. */
void frp_task_init(FrpTask *task, const char *name, FrpInstance *instance, int writes,
                   FrpSlice slice);

void frp_stack_task_init(FrpStackTask *task, const char *name, FrpInstance *instance, int writes,
                         void (*call)(void), FrpStack *stack, unsigned long slice_us);

/* What the task's nodes show in this iteration. FRP_READY is returned once. */
FrpStatus frp_task_poll(FrpTask *task);

/* Queues a task that is not pending, whose arguments have been saved. */
void frp_task_issue(FrpQueue *run_list, FrpTask *task);

/* Drops the result of an earlier issue, now or when it comes. */
void frp_task_abandon(FrpTask *task);

/* Gives one slice to the first task of the run list. */
void frp_run_slice(FrpQueue *run_list);

/* Calls the fault handler. After a fatal fault the default one does not return. */
void frp_fault(const char *task, const char *cause, int fatal);

#ifdef FRP_ON_ISSUE
/* For tracing: -DFRP_ON_ISSUE=f has the client's f called with the name of each task issued. */
void FRP_ON_ISSUE(const char *task);
#endif

#ifdef __cplusplus
}
#endif

#endif
