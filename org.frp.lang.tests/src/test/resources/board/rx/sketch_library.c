/* Stands in for the sketch library on the RX: like it, this has its own table of interrupt handlers
 * in flash, with nothing for CMT3, and calls setup and loop. */
#include "frp_board.h"
#include "frp_io.h"

void setup(void);
void loop(void);
void frp_vector_28(void);
void frp_vector_215(void);
void frp_vector_217(void);

static void (*const library_vectors[256])(void) = {
    [28] = frp_vector_28, [31] = frp_halt, [215] = frp_vector_215, [217] = frp_vector_217};

int main(void) {
    __asm__ volatile("mvtc %0, intb" : : "r"(library_vectors));
    frp_millis();
    setup();
    for (;;) {
        loop();
    }
}
