/* Threads: a job's take turns, and the machine switches between them at calls, with no timer. */
#include "frp_scheme_value.h"

/* The steps of a thread's turn. */
#ifndef FRP_SCHEME_TURN
#define FRP_SCHEME_TURN 100
#endif

static void enqueue(FrpValue *heap, FrpSchemeJob *job, FrpValue thread) {
    heap[INDEX(thread) + THREAD_NEXT] = SCM_NIL;
    if (job->first == SCM_NIL) {
        job->first = thread;
    } else {
        heap[INDEX(job->last) + THREAD_NEXT] = thread;
    }
    job->last = thread;
}

static FrpValue dequeue(const FrpValue *heap, FrpSchemeJob *job) {
    FrpValue thread = job->first;
    job->first = heap[INDEX(thread) + THREAD_NEXT];
    return thread;
}

void frp_scheme_attach(FrpScheme *machine, FrpSchemeJob *job, int64_t *wire) {
    job->first = SCM_NIL;
    job->wire = wire;
    job->next = machine->jobs;
    machine->jobs = job;
}

int frp_scheme_has_threads(const FrpSchemeJob *job) {
    return job->first != SCM_NIL;
}

void frp_scheme_cancel(FrpSchemeJob *job) {
    job->first = SCM_NIL;
}

/* The procedure takes no arguments, and the caller keeps it alive. */
COLD int frp_scheme_spawn(FrpScheme *machine, FrpSchemeJob *job, FrpValue procedure) {
    FrpValue *heap = machine->heap;
    uint32_t address = IS_OBJECT(procedure) ? heap[INDEX(procedure) + CLOSURE_CODE] >> 1
                                            : DATA(procedure);
    const uint8_t *code = machine->program->code + address;
    uint32_t thread;
    uint32_t frame = frp_scheme_allocate(machine, TYPE_FRAME, U16(code + CODE_FRAME_WORDS));
    if (frame == 0) {
        return 0;
    }
    heap[frame + FRAME_DUMP] = SCM_NIL;
    heap[frame + FRAME_CONTROL] = CONTROL(address + CODE_START, FRAME_ARGUMENTS);
    heap[frame + FRAME_CLOSURE] = procedure;
    machine->result = OBJECT_AT(frame);
    thread = frp_scheme_allocate(machine, TYPE_THREAD, THREAD_WORDS);
    machine->result = SCM_NIL;
    if (thread == 0) {
        return 0;
    }
    heap[thread + THREAD_FRAME] = OBJECT_AT(frame);
    heap[thread + THREAD_WAKE] = SCM_FALSE;
    enqueue(heap, job, OBJECT_AT(thread));
    return 1;
}

int frp_scheme_start(FrpScheme *machine, FrpSchemeJob *job, unsigned address) {
    return frp_scheme_spawn(machine, job, LITERAL(KIND_PROCEDURE, address));
}

/* Times are compared by their difference, so the clock may wrap. */
static int is_awake(FrpValue *thread) {
    if (thread[THREAD_WAKE] != SCM_FALSE &&
        (int32_t)(FIXNUM(frp_scheme_millis()) - thread[THREAD_WAKE]) >= 0) {
        thread[THREAD_WAKE] = SCM_FALSE;
    }
    return thread[THREAD_WAKE] == SCM_FALSE;
}

/* Brings the next thread that is awake to the front. Returns 0 if there is none. */
static int find_awake(FrpValue *heap, FrpSchemeJob *job) {
    FrpValue first = job->first;
    while (!is_awake(heap + INDEX(job->first))) {
        enqueue(heap, job, dequeue(heap, job));
        if (job->first == first) {
            return 0;
        }
    }
    return 1;
}

FrpSchemeStatus frp_scheme_run(FrpScheme *machine, FrpSchemeJob *job, long *steps) {
    FrpValue yielded = SCM_NIL;
    while (job->first != SCM_NIL) {
        long turn = *steps < FRP_SCHEME_TURN ? *steps : FRP_SCHEME_TURN;
        FrpSchemeStop stop;
        FrpValue thread;
        if (!find_awake(machine->heap, job)) {
            return FRP_SCHEME_ASLEEP;
        }
        if (turn <= 0 || job->first == yielded) {
            return FRP_SCHEME_RUNNING;
        }
        /* A turn costs a step more, so that threads which only yield also use the budget up. */
        *steps -= turn + 1;
        stop = frp_scheme_execute(machine, job, &turn);
        *steps += turn;
        thread = dequeue(machine->heap, job);
        if (stop == STOP_FAULT) {
            return FRP_SCHEME_FAULT;
        }
        if (stop != STOP_RETURNED) {
            enqueue(machine->heap, job, thread);
        }
        yielded = stop == STOP_YIELDED ? thread : SCM_NIL;
    }
    return FRP_SCHEME_DONE;
}
