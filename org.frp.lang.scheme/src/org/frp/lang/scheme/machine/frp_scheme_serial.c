/* The text of a program that runs on its own on a board. */
#include "frp_scheme.h"

#if (defined(__RX__) || defined(FRP_BOARD)) && !defined(FRP_SCHEME_CUSTOM_PLATFORM)

#include "frp_board.h"

#define BAUD 115200

/* The port starts with the first byte, so a silent program keeps its two pins. */
void frp_scheme_put(char byte) {
    static int is_started;
    if (!is_started) {
        is_started = 1;
        frp_serial_start(BAUD);
    }
    frp_serial_write((unsigned char)byte);
}

void frp_scheme_report(const char *cause) {
    while (*cause != '\0') {
        frp_scheme_put(*cause++);
    }
    frp_scheme_put('\n');
}

#endif
