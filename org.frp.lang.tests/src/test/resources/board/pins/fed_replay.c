/* Takes the place of frp_replay.c where an iteration's time is bounded: the words of the trace come from a register that
 * uno.c feeds, so reading them takes no loop whose count is unknown. */
#include <avr/io.h>
#include <string.h>

#include "frp_board.h"
#include "frp_replay.h"

/* Their own cycles would flatter the bound, so they take few. */
#define CHEAP __attribute__((always_inline)) inline

CHEAP unsigned long long frp_replay_get_word(void) {
    unsigned long long word;
    __asm__ volatile("in %r0, %i1\n in %r0 + 1, %i1\n in %r0 + 2, %i1\n in %r0 + 3, %i1\n"
                     "in %r0 + 4, %i1\n in %r0 + 5, %i1\n in %r0 + 6, %i1\n in %r0 + 7, %i1"
                     : "=r"(word) : "n"(&GPIOR0));
    return word;
}

CHEAP void frp_replay_put_word(unsigned long long word) {
    __asm__ volatile("" : : "r"(word));
}

/* Every real has 32 bits here. */
CHEAP void frp_replay_get_real(void *real, unsigned size) {
    const uint32_t bits = (uint32_t)frp_replay_get_word();
    (void)size;
    frp_replay_get_word();
    memcpy(real, &bits, sizeof bits);
}

CHEAP void frp_replay_put_real(const void *real, unsigned size) {
    uint32_t bits;
    (void)size;
    memcpy(&bits, real, sizeof bits);
    frp_replay_put_word(bits);
}

void frp_replay_put(int byte) {
    (void)byte;
}

void frp_replay_end(void) {
    FRP_MARK(never); /* in an iteration that counts */
    frp_halt();
}

int main(void) {
    frp_replay();
}
