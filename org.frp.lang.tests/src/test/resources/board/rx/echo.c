/* Answers each byte with the next one, by way of the serial driver's interrupts. */
#include "frp_board.h"

static int initialised = 41;
static int zeroed;

int main(void) {
    frp_serial_start(115200);
    frp_print_signed(++initialised + zeroed++);
    frp_print_text("\n");
    for (;;) {
        /* QEMU spaces bytes by a clock that moves only while the CPU sleeps. Without a sleep between
         * a byte and its answer, it can hold the next byte back for good. */
        int byte = frp_serial_read();
        uint32_t now = frp_millis();
        while (frp_millis() - now < 2) {
            frp_idle();
        }
        if (byte >= 0) {
            frp_serial_write(byte + 1);
        }
    }
}
