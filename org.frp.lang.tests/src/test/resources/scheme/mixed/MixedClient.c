#include <stdio.h>
#include <stdlib.h>

#include "Mixed.h"
#include "frp_task.h"

enum { ADD_A = 1, ADD_B, NEGATE, GROW, COUNT, FAIL };

static const char *const names[] = {"", "a.Add", "b.Add", "c.Negate", "a.Grow", "a.Count"};
static const struct Call {
    int which, n;
} calls[] = {{ADD_A, 2147483647}, {ADD_B, 5}, {ADD_A, -7}, {NEGATE, 9}, {GROW, 3}, {GROW, 0},
             {COUNT, 3000},       {FAIL, 0},  {FAIL, 1},   {FAIL, 2},   {FAIL, 3}, {ADD_A, 1}};

static const struct Call *call = calls;
static int iterations;

struct Plain {
    int sign;
};

void Negate(const struct Plain *plain, int n, int *negated) {
    *negated = plain->sign * n;
}

static void on_fault(const char *task, const char *cause) {
    printf("%s failed: %s\n", task, cause);
}

void Input(int *which, int *n) {
    *which = iterations == 0 ? call->which : 0;
    *n = call->n;
}

void Output(int *busy, int *number, int *width, int *height, int *flag, int *heading) {
    if (iterations++ == 0 || *busy) {
        return;
    }
    if (call->which == GROW && *width == 0) {
        printf("a.Grow: Dot, flag %d, %s\n", *flag, *heading ? "West" : "East");
    } else if (call->which == GROW) {
        printf("a.Grow: Box(%d, %d), flag %d, %s\n", *width, *height, *flag, *heading ? "West" : "East");
    } else if (call->which != FAIL) {
        printf("%s: %d%s\n", names[call->which], *number,
               call->which == COUNT && iterations > 5 ? ", in several slices" : "");
    }
    iterations = 0;
    if (++call == calls + sizeof calls / sizeof calls[0]) {
        exit(0);
    }
}

int main(void) {
    static struct Plain plain = {-1};
    frp_on_fault(on_fault);
    ActivateMixed(&plain);
    return 1;
}
