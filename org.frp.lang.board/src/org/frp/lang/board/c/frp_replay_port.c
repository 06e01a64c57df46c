/* Carries a trace for "frp run --engine", through one address that the emulator connects to its
 * standard streams. It takes the place of frp_idle.c. */
#include "frp_board.h"
#include "frp_io.h"
#include "frp_replay.h"

#define PORT (*(volatile @port@)

/* Neither byte occurs in a trace. The host logs a report, which ends at a zero byte. */
#define START_OF_REPORT 2
#define HALTED 4

int frp_replay_get(void) {
    return (int)PORT;
}

void frp_replay_put(int byte) {
    PORT = (uint8_t)byte;
}

void frp_replay_end(void) {
    frp_halt();
}

void frp_report(const char *text) {
    frp_replay_put(START_OF_REPORT);
    do {
        frp_replay_put(*text);
    } while (*text++ != '\0');
}

void frp_idle(void) {
    frp_sleep();
}

void frp_halt(void) {
    for (;;) {
        frp_replay_put(HALTED);
    }
}

int main(void) {
    frp_replay();
    frp_halt();
}
