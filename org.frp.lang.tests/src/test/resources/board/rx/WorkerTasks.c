/* A task that never yields, and the loop's output. Each side checks its reals against the same
 * computation made without interruption. */
#include <math.h>

#include "frp_wiring.h"

#define PREEMPTIONS 10000u

static volatile float undisturbed;
static volatile uint32_t steps, rounds, wrong_in_task;

__attribute__((noinline)) static float churn(float x) {
    for (int i = 0; i < 20; i++) {
        x = 3.0f * sinf(x) + sqrtf(fabsf(x) + 1.0f) / (float)(i + 1);
        steps++;
    }
    return x;
}

void initialize_worker(struct Worker *resource) {
    static volatile float seed = 1.5f;
    (void)resource;
    undisturbed = churn(seed);
}

void Churn(struct Worker *resource, float seed, float *result) {
    (void)resource;
    for (;;) {
        *result = churn(seed);
        wrong_in_task += *result != undisturbed;
        rounds++;
    }
}

void initialize_sum(void) {}

static void show(const char *name, uint32_t value) {
    frp_print_text(name);
    frp_print_unsigned(value);
    frp_print_text("\n");
}

/* Mixes the bits of every sum, for the test to compare with its own. */
void output_sum(float value) {
    static uint32_t iterations, preemptions, steps_seen, hash;
    union {
        float real;
        uint32_t bits;
    } sum = {value};
    hash = hash * 31u + sum.bits;
    preemptions += iterations > 0 && steps != steps_seen;
    steps_seen = steps;
    if (iterations++ == PREEMPTIONS) {
        show("preemptions=", preemptions);
        show("task-finished-rounds=", rounds > 100);
        show("wrong-in-task=", wrong_in_task);
        show("hash=", hash);
        frp_report("end\n");
        frp_halt();
    }
}
