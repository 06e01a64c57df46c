/* One run list, a wait queue for each instance, readers together and a writer alone. */
#include "frp_scheduler.h"

static FrpFaultHandler fault_handler;

static void enqueue(FrpQueue *queue, FrpTask *task) {
    task->next = NULL;
    if (queue->first == NULL) {
        queue->first = task;
    } else {
        queue->last->next = task;
    }
    queue->last = task;
}

static FrpTask *dequeue(FrpQueue *queue) {
    FrpTask *task = queue->first;
    queue->first = task->next;
    return task;
}

static int may_run(const FrpTask *task) {
    const FrpInstance *instance = task->instance;
    return instance->running == 0 || !(task->writes || instance->writing);
}

static void admit(FrpQueue *run_list, FrpTask *task) {
    task->instance->running++;
    task->instance->writing = task->writes;
    enqueue(run_list, task);
}

void frp_task_init(FrpTask *task, const char *name, FrpInstance *instance, int writes,
                   FrpSlice slice) {
    instance->waiting.first = NULL;
    instance->running = 0;
    task->name = name;
    task->instance = instance;
    task->slice = slice;
    task->writes = writes != 0;
    task->status = FRP_NOT_STARTED;
}

FrpStatus frp_task_poll(FrpTask *task) {
    FrpStatus status = (FrpStatus)task->status;
    if (status == FRP_READY) {
        task->status = FRP_NOT_STARTED;
    }
    return status;
}

void frp_task_issue(FrpQueue *run_list, FrpTask *task) {
    task->status = FRP_PENDING;
    task->started = 0;
    task->abandoned = 0;
    if (task->instance->waiting.first == NULL && may_run(task)) {
        admit(run_list, task);
    } else {
        enqueue(&task->instance->waiting, task);
    }
#ifdef FRP_ON_ISSUE
    FRP_ON_ISSUE(task->name);
#endif
}

void frp_task_abandon(FrpTask *task) {
    task->abandoned = frp_task_poll(task) == FRP_PENDING;
}

void frp_run_slice(FrpQueue *run_list) {
    FrpTask *task;
    FrpQueue *waiting;
    FrpStatus status;
    if (run_list->first == NULL) {
        return;
    }
    task = dequeue(run_list);
    status = task->slice(task);
    task->started = 1;
    if (status == FRP_PENDING) {
        enqueue(run_list, task);
        return;
    }
    task->status = (unsigned char)(task->abandoned ? FRP_NOT_STARTED : status);
    task->instance->running--;
    waiting = &task->instance->waiting;
    while (waiting->first != NULL && may_run(waiting->first)) {
        admit(run_list, dequeue(waiting));
    }
}

void frp_on_fault(FrpFaultHandler handler) {
    fault_handler = handler;
}

void frp_fault(const char *task, const char *cause, int fatal) {
    if (fault_handler != NULL) {
        fault_handler(task, cause);
        return;
    }
    frp_port_report("task ");
    frp_port_report(task);
    frp_port_report(" failed: ");
    frp_port_report(cause);
    frp_port_report("\n");
    if (fatal) {
        frp_port_halt();
    }
}
