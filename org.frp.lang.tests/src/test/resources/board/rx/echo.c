/* Answers each byte with the next one, by way of the serial driver's interrupts. */
#include "frp_board.h"

static int initialised = 41;
static int zeroed;

int main(void) {
    frp_serial_start(115200);
    frp_print_signed(++initialised + zeroed++);
    frp_print_text("\n");
    for (;;) {
        int byte = frp_serial_read();
        if (byte < 0) {
            frp_idle();
        } else {
            frp_serial_write(byte + 1);
        }
    }
}
