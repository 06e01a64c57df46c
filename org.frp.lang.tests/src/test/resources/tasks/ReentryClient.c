#include <stdio.h>
#include <stdlib.h>

#include "Reentry.h"
#include "frp_task.h"

struct Box {
    int unused;
};

/* Takes three slices. */
void Work(struct Box *box, int tick, int *echo) {
    (void)box;
    frp_yield();
    frp_yield();
    printf("(%d done) ", tick);
    *echo = tick;
}

void Input(int *tick) {
    static int ticks;
    *tick = ++ticks;
}

void Output(int *status) {
    static const char *const words[] = {"pending", "idle", "away"};
    if (*status > 0) {
        printf("ready %d\n", *status);
        exit(0);
    }
    printf("%s ", words[-*status - 1]);
}

int main(void) {
    static struct Box box;
    ActivateReentry(&box);
    return 1;
}
