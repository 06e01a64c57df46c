/* Issues one task after another, as the command line says. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "Probe.h"
#include "frp_task.h"

enum { END, SHALLOW, ENDLESS, CRITICAL, QUICK };
enum { PENDING = -1, NOT_STARTED = -2, FRAME = 200, SHALLOW_DEPTH = 4 };

struct Box {
    int unused;
};

static const int *script;
static volatile int iteration;
static int is_issuing = 1;

static int descend(int depth, volatile char *above) {
    volatile char frame[FRAME];
    for (int i = 0; i < FRAME; i++) {
        frame[i] = *above;
    }
    frp_yield();
    return depth == 0 ? 0 : descend(depth - 1, frame) + frame[1];
}

static int count_iterations_inside(void) {
    int before, inside;
    clock_t start;
    frp_critical_enter();
    before = iteration;
    frp_critical_enter();
    frp_critical_exit();
    frp_yield();
    for (start = clock(); clock() - start < CLOCKS_PER_SEC / 50;) {
    }
    inside = iteration - before;
    frp_critical_exit();
    while (iteration == before) {
    }
    return inside;
}

void Work(struct Box *box, int mode, int *answer) {
    char zero = 0;
    (void)box;
    *answer = 0;
    if (mode == CRITICAL) {
        *answer = count_iterations_inside();
    } else if (mode != QUICK) {
        *answer = descend(mode == SHALLOW ? SHALLOW_DEPTH : -1, &zero);
    }
}

static void on_fault(const char *task, const char *cause) {
    printf("endless: %s: %s\n", task, cause);
}

void Input(int *go, int *mode) {
    iteration = iteration + 1;
    *go = is_issuing;
    *mode = *script;
}

void Output(int *status) {
    static int has_overflowed;
    size_t mark;
    if (is_issuing || *status == PENDING) {
        is_issuing = 0;
        return;
    }
    mark = frp_stack_high_water("box.Work");
    if (*status == NOT_STARTED) {
        has_overflowed = 1;
        puts("endless: not started");
    } else if (*script == SHALLOW) {
        int fits = mark >= FRAME * SHALLOW_DEPTH && (has_overflowed || mark < 8192);
        printf("shallow: ready, mark %s its stack\n", fits ? "within" : "outside");
    } else if (*script == CRITICAL) {
        printf("%d iterations inside\n", *status);
    } else {
        printf("ready in iteration %d\n", iteration);
    }
    if (*++script == END) {
        exit(0);
    }
    is_issuing = 1;
}

int main(int argc, char **argv) {
    static const int overflow[] = {SHALLOW, ENDLESS, SHALLOW, END};
    static const int critical[] = {CRITICAL, END};
    static const int quick[] = {QUICK, END};
    static struct Box box;
    const char *name = argv[argc - 1];
    script = strcmp(name, "critical") == 0 ? critical : strcmp(name, "quick") == 0 ? quick : overflow;
    if (strcmp(name, "handled") == 0) {
        frp_on_fault(on_fault);
    }
    ActivateProbe(&box);
    return 1;
}
