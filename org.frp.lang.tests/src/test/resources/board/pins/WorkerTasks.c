/* A task that never yields, and the loop's output. The task keeps many values in registers, and
 * checks them against the same computation made without interruption. */
#include "frp_task.h"
#include "frp_wiring.h"

#define PREEMPTIONS 10000u

/* The C type of an Int. */
#ifdef __AVR__
#define INT int32_t
#else
#define INT int
#endif

static volatile uint32_t undisturbed;
static volatile uint16_t steps, rounds, wrong_in_task, is_critical, broken_sections;

__attribute__((noinline)) static uint32_t churn(uint32_t a) {
    uint32_t b = a + 1, c = a + 2, d = a + 3, e = a + 4, f = a + 5, g = a + 6, h = a + 7;
    float real = (float)a;
    for (int i = 0; i < 20; i++) {
        a += b ^ c >> 3, b -= c + d, c ^= d * e, d += e > f, e += f << 1, f ^= g + h, g += h, h -= a;
        real = real * 0.75f + (float)(uint8_t)a;
        steps++;
    }
    return a ^ b ^ c ^ d ^ e ^ f ^ g ^ h ^ (uint32_t)(real * 1000);
}

void initialize_worker(struct Worker *resource) {
    static volatile uint32_t seed = 7;
    (void)resource;
    undisturbed = churn(seed);
}

void Churn(struct Worker *resource, INT seed, INT *result) {
    (void)resource;
    for (;;) {
        *result = (INT)churn((uint32_t)seed);
        wrong_in_task += (uint32_t)*result != undisturbed;
        if (++rounds % 8 == 0) {
            frp_critical_enter();
            is_critical = 1;
            wrong_in_task += churn((uint32_t)seed) != undisturbed;
            is_critical = 0;
            frp_critical_exit();
        }
    }
}

static void show(const char *name, uint32_t value) {
    frp_print_text(name);
    frp_print_unsigned(value);
    frp_print_text("\n");
}

static uint32_t hash;

void initialize_mixed(void) {}

void output_mixed(INT value) {
    hash = hash * 31u + (uint32_t)value;
}

void initialize_sum(void) {}

/* A slice counts only if the task got on in it. */
void output_sum(float value) {
    static uint16_t iterations, preemptions, steps_seen;
    hash += (uint32_t)(value * 1024);
    preemptions += steps != steps_seen;
    steps_seen = steps;
    broken_sections += is_critical;
    iterations++;
    if (preemptions == PREEMPTIONS) {
        show("iterations=", iterations);
        show("hash=", hash);
        show("task-finished-rounds=", rounds > 100);
        show("wrong-in-task=", wrong_in_task);
        show("broken-sections=", broken_sections);
        frp_report("end\n");
        frp_halt();
    }
}
