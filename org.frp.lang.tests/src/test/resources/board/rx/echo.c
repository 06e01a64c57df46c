/* Answers each byte with the next one, by way of the serial driver's interrupts. */
#include "frp_board.h"

static int initialised = 41;
static int zeroed;

int main(void) {
    frp_serial_start(115200);
    frp_print_signed(++initialised + zeroed++);
    frp_print_text("\n");
    for (;;) {
        /* No timer runs, so a sleep that began just after a byte came would never end. */
        int byte = frp_serial_read();
        if (byte >= 0) {
            frp_serial_write(byte + 1);
        }
    }
}
