/* Issues tasks at random, and checks the rules from both sides. A task spins until the loop has
 * gone round, so it ends only if it is preempted. No verdict rests on how long anything takes:
 * a loaded machine can only make a slice end before its task has moved. */
#include <stdio.h>
#include <stdlib.h>

#include "Stress.h"
#include "frp_task.h"

enum { TASKS = 4, SLOTS = 8, FIRST_WRITER = 2, MOST_SPINS = 2 };

/* Every other slot may go first, each with all its slices; those share the run list. */
enum { MOST_ADVANCES_OF_OTHERS = SLOTS * SLOTS * (MOST_SPINS + 2) };

struct Table {
    int first_slot;
};

static volatile int iteration, advances;
static volatile int is_inside[SLOTS], finishes[SLOTS];
static int stamp_of[SLOTS], advances_at_issue[SLOTS], readies[SLOTS];
static int triggers, last_advance;
static volatile int readers_overlapped, preemptions;
static long issues, wanted_issues;

static void require(int holds, const char *rule, int slot) {
    if (!holds) {
        frp_critical_enter();
        printf("iteration %d, slot %d: %s\n", iteration, slot, rule);
        exit(1);
    }
}

static void check_company(const struct Table *table, int slot) {
    for (int other = table->first_slot; other < table->first_slot + TASKS; other++) {
        if (other != slot && is_inside[other]) {
            require(slot % TASKS < FIRST_WRITER && other % TASKS < FIRST_WRITER,
                    "a writer overlaps another task", slot);
            readers_overlapped = 1;
        }
    }
}

static void work(const struct Table *table, int task, int stamp, int *echo) {
    int slot = table->first_slot + task;
    double kept = stamp * 0.5; /* lives in a register across the switches */
    is_inside[slot] = 1;
    check_company(table, slot);
    for (int spins = (stamp + slot) % (MOST_SPINS + 1); spins > 0; spins--) {
        int seen = iteration;
        advances = advances + 1;
        while (iteration == seen) {
#ifdef FRP_PORT_COOPERATIVE
            frp_yield();
#endif
        }
        preemptions = 1;
        check_company(table, slot);
    }
    *echo = (int)(kept * 2);
    advances = advances + 1;
    finishes[slot] = finishes[slot] + 1;
    is_inside[slot] = 0;
}

void Sum(const struct Table *table, int stamp, int *echo) { work(table, 0, stamp, echo); }
void Find(const struct Table *table, int stamp, int *echo) { work(table, 1, stamp, echo); }
void Put(struct Table *table, int stamp, int *echo) { work(table, 2, stamp, echo); }
void Sort(struct Table *table, int stamp, int *echo) { work(table, 3, stamp, echo); }

void Input(int *wanted, int *stamp) {
    static unsigned long long random = 1;
    random = random * 6364136223846793005u + 1442695040888963407u;
    triggers = issues < wanted_issues ? (int)(random >> 56 & random >> 48) : 0;
    iteration = iteration + 1;
    *wanted = triggers;
    *stamp = iteration;
}

/* Returns whether the slot is pending after this iteration. */
static int observe(int slot, int shown) {
    if (shown < 0) {
        require(stamp_of[slot] != 0, "pending, but not issued", slot);
        require(advances - advances_at_issue[slot] <= MOST_ADVANCES_OF_OTHERS, "starved", slot);
        return 1;
    }
    require(shown == stamp_of[slot], "a Ready is lost, doubled, or has another's argument", slot);
    readies[slot] += shown > 0;
    require(readies[slot] == finishes[slot], "Ready does not follow each finish once", slot);
    stamp_of[slot] = triggers >> slot & 1 ? iteration : 0;
    advances_at_issue[slot] = advances;
    issues += stamp_of[slot] != 0;
    return stamp_of[slot] != 0;
}

void Output(int *s0, int *s1, int *s2, int *s3, int *s4, int *s5, int *s6, int *s7) {
    static int advances_before;
    const int shown[SLOTS] = {*s0, *s1, *s2, *s3, *s4, *s5, *s6, *s7};
    int pending = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
        pending += observe(slot, shown[slot]);
    }
    last_advance = advances == advances_before ? last_advance : iteration;
    advances_before = advances;
    require(iteration - last_advance < 1000000, "no task advances", 0);
    if (issues >= wanted_issues && pending == 0) {
        require(readers_overlapped && preemptions, "readers never ran together", 0);
        puts("ok");
        exit(0);
    }
}

int main(int argc, char **argv) {
    static struct Table left = {0}, right = {TASKS};
    wanted_issues = argc == 2 ? atol(argv[1]) : 0;
    ActivateStress(&left, &right);
    return 1;
}
