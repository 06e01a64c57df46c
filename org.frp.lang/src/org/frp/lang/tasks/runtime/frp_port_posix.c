/* The POSIX port: a timer's signal handler switches from the task back to the loop.
 *
 * A signal frame takes kilobytes, more than a stack sized for a board. So each task has a second
 * stack for signals, where its frame stays while it is suspended. From low addresses to high:
 *
 *     Context | signal stack | fence, unreadable | allowance | STACKSIZE_<Task>
 *
 * Contexts are switched only while every signal is blocked. */
#if defined(__unix__) && !defined(_XOPEN_SOURCE)
#define _XOPEN_SOURCE 700
#endif

#include "frp_port.h"

#ifdef FRP_PORT_POSIX

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#ifdef FRP_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#endif

/* Not SIGALRM, which clients use. */
#ifndef FRP_SIGNAL
#define FRP_SIGNAL SIGVTALRM
#endif

/* What a task needs on a host and not on a board: the dynamic linker saves every vector register
 * on the first call of a library function, and the sanitizer pads every frame. */
#ifdef FRP_ADDRESS_SANITIZER
#define ALLOWANCE 65536
#else
#define ALLOWANCE 4096
#endif

/* A multiple of every common page size, and wide enough that few frames can leap over it. */
#define FENCE 131072
#define SIGNAL_STACK 65536

/* With less, the timer could expire on every way into the task, which would never advance. */
#define SHORTEST_SLICE_US 50

typedef struct Context {
    ucontext_t registers;
    FrpStack *stack;
    unsigned char *fence;
    struct Context *next;
} Context;

static Context *contexts;
static Context *volatile running;
static volatile sig_atomic_t overflowed;
static ucontext_t loop;
static pthread_t loop_thread;
static timer_t timer;
static sigset_t all_signals, timer_signal, blocked_in_tasks;
static struct sigaction client_on_segv;

static void require(int succeeded, const char *call) {
    if (!succeeded) {
        perror(call);
        abort();
    }
}

static unsigned char *align_up(unsigned char *address, uintptr_t unit) {
    return address + (unit - (uintptr_t)address % unit) % unit;
}

/* The sanitizer has to be told which stack is in use. */
#ifdef FRP_ADDRESS_SANITIZER
static const void *loop_bottom;
static size_t loop_size;
#define LEAVE_FOR_TASK(token, s) __sanitizer_start_switch_fiber(token, (s)->memory, (s)->size)
#define ARRIVE_IN_TASK(token) __sanitizer_finish_switch_fiber(token, &loop_bottom, &loop_size)
#define LEAVE_FOR_LOOP(token) __sanitizer_start_switch_fiber(token, loop_bottom, loop_size)
#define ARRIVE_IN_LOOP(token) __sanitizer_finish_switch_fiber(token, NULL, NULL)
#define FORGET_FRAMES(s) __asan_unpoison_memory_region((s)->memory, (s)->size)
#else
#define LEAVE_FOR_TASK(token, s) (void)(token)
#define ARRIVE_IN_TASK(token) (void)(token)
#define LEAVE_FOR_LOOP(token) (void)(token)
#define ARRIVE_IN_LOOP(token) (void)(token)
#define FORGET_FRAMES(s) (void)(s)
#endif

static void suspend(void) {
    int task_errno = errno;
    void *token = NULL;
    LEAVE_FOR_LOOP(&token);
    swapcontext(&running->registers, &loop);
    ARRIVE_IN_TASK(token);
    errno = task_errno;
}

static void on_timer(int number) {
    if (running == NULL) {
        return;
    }
    if (pthread_equal(pthread_self(), loop_thread)) {
        suspend();
    } else {
        pthread_kill(loop_thread, number);
    }
}

static void on_segv(int number, siginfo_t *info, void *registers) {
    Context *context = running;
    (void)registers;
    if (context != NULL && (uintptr_t)info->si_addr - (uintptr_t)context->fence < FENCE) {
        overflowed = 1;
        suspend();
    }
    /* Not an overflow: the access is made again, and meets the client's handler. */
    sigaction(number, &client_on_segv, NULL);
    if (info->si_code <= 0) {
        raise(number);
    }
}

/* Leak checkers read all static memory at exit. */
static void remove_fences(void) {
    Context *context;
    sigprocmask(SIG_BLOCK, &timer_signal, NULL);
    for (context = contexts; context != NULL; context = context->next) {
        mprotect(context->fence, FENCE, PROT_READ | PROT_WRITE);
    }
}

/* The client's signals wait for the end of the slice, so that its handlers stay off task stacks. */
static void choose_signals(void) {
    static const int urgent[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGINT, SIGTERM};
    size_t i;
    sigfillset(&all_signals);
    sigemptyset(&timer_signal);
    sigaddset(&timer_signal, FRP_SIGNAL);
    sigfillset(&blocked_in_tasks);
    sigdelset(&blocked_in_tasks, FRP_SIGNAL);
    for (i = 0; i < sizeof urgent / sizeof urgent[0]; i++) {
        sigdelset(&blocked_in_tasks, urgent[i]);
    }
}

static void start_port(void) {
    static struct sigaction tick, segv;
    static struct sigevent event;
    choose_signals();
    tick.sa_handler = on_timer;
    tick.sa_mask = all_signals;
    tick.sa_flags = SA_ONSTACK | SA_RESTART;
    require(sigaction(FRP_SIGNAL, &tick, NULL) == 0, "task runtime: sigaction");
    segv.sa_sigaction = on_segv;
    segv.sa_mask = all_signals;
    segv.sa_flags = SA_ONSTACK | SA_SIGINFO;
    require(sigaction(SIGSEGV, &segv, &client_on_segv) == 0, "task runtime: sigaction");
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = FRP_SIGNAL;
    require(timer_create(CLOCK_MONOTONIC, &event, &timer) == 0, "task runtime: timer_create");
    require(atexit(remove_fences) == 0, "task runtime: atexit");
}

void frp_port_init(FrpStack *stack) {
    Context *context = (Context *)(void *)align_up(stack->memory, 64);
    uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
    if (contexts == NULL) {
        start_port();
    }
    context->stack = stack;
    context->fence = align_up((unsigned char *)(context + 1) + SIGNAL_STACK, page);
    context->next = contexts;
    contexts = context;
    require(mprotect(context->fence, FENCE, PROT_NONE) == 0, "task runtime: mprotect");
    stack->saved = context;
    stack->limit = context->fence + FENCE;
    stack->top = align_up(stack->limit + ALLOWANCE + (stack->size - FRP_PORT_RESERVE), 16);
}

static void begin_task(void) {
    ARRIVE_IN_TASK(NULL);
    sigprocmask(SIG_SETMASK, &blocked_in_tasks, NULL);
    frp_task_main();
}

void frp_port_prepare(FrpStack *stack) {
    ucontext_t *registers = &((Context *)stack->saved)->registers;
    FORGET_FRAMES(stack);
    getcontext(registers);
    registers->uc_stack.ss_sp = stack->limit;
    registers->uc_stack.ss_size = (size_t)(stack->top - stack->limit);
    registers->uc_link = NULL;
    registers->uc_sigmask = all_signals;
    makecontext(registers, begin_task, 0);
}

static void set_timer(unsigned long microseconds) {
    struct itimerspec once = {{0, 0}, {0, 0}};
    once.it_value.tv_sec = (time_t)(microseconds / 1000000);
    once.it_value.tv_nsec = (long)(microseconds % 1000000) * 1000;
    timer_settime(timer, 0, &once, NULL);
}

int frp_port_run(FrpStack *stack, unsigned long slice_us) {
    Context *context = (Context *)stack->saved;
    int loop_errno = errno;
    void *token = NULL;
    sigset_t loop_mask;
    stack_t signal_stack, loop_signal_stack;
    signal_stack.ss_sp = context->fence - SIGNAL_STACK;
    signal_stack.ss_size = SIGNAL_STACK;
    signal_stack.ss_flags = 0;

    sigprocmask(SIG_SETMASK, &all_signals, &loop_mask);
    sigaltstack(&signal_stack, &loop_signal_stack);
    loop_thread = pthread_self();
    overflowed = 0;
    running = context;
    set_timer(slice_us < SHORTEST_SLICE_US ? SHORTEST_SLICE_US : slice_us);
    LEAVE_FOR_TASK(&token, stack);
    swapcontext(&loop, &context->registers);
    ARRIVE_IN_LOOP(token);
    running = NULL;
    set_timer(0);
    sigaltstack(&loop_signal_stack, NULL);
    sigprocmask(SIG_SETMASK, &loop_mask, NULL);
    errno = loop_errno;
    return overflowed;
}

void frp_port_yield(void) {
    sigprocmask(SIG_SETMASK, &all_signals, NULL);
    suspend();
    sigprocmask(SIG_SETMASK, &blocked_in_tasks, NULL);
}

void frp_port_hold(void) {
    sigprocmask(SIG_BLOCK, &timer_signal, NULL);
}

void frp_port_release(void) {
    sigprocmask(SIG_UNBLOCK, &timer_signal, NULL);
}

void frp_port_report(const char *text) {
    fputs(text, stderr);
}

void frp_port_halt(void) {
    fflush(NULL);
    abort();
}

#endif
