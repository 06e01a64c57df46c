/* Carries a trace over the serial port of QEMU's RX62N, for "frp run --engine rx".
 *
 * The host sends ahead, and the line has no flow control. But QEMU holds bytes back while the
 * receiver is off, so it is on only while the program sleeps for one byte. */
#include "frp_board.h"
#include "frp_replay.h"
#include "frp_rx63n.h"

#define BRR 0x88241u
#define SCR 0x88242u
#define TDR 0x88243u
#define RDR 0x88245u
#define SCR_SEND 0x20u
#define SCR_SEND_AND_RECEIVE 0x70u
#define RXI_VECTOR 215
#define RXI_PRIORITY_INDEX 0x80

/* Neither byte occurs in a trace. The host logs a report, which ends at a zero byte. */
#define START_OF_REPORT 2
#define HALTED 4

static volatile int received;

FRP_INTERRUPT void frp_vector_215(void) {
    frp_write8(SCR, SCR_SEND);
    received = frp_read8(RDR);
}

int frp_replay_get(void) {
    /* QEMU spaces bytes by a clock that it brings up to date only when the CPU sleeps. */
    uint32_t now = frp_millis();
    while (frp_millis() == now) {
        frp_sleep();
    }
    received = -1;
    frp_write8(SCR, SCR_SEND_AND_RECEIVE);
    while (received < 0) {
        frp_sleep();
    }
    return received;
}

/* Writing SCR makes QEMU's transmitter ready at once. */
void frp_replay_put(int byte) {
    frp_write8(SCR, SCR_SEND);
    frp_write8(TDR, (uint8_t)byte);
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
    frp_replay_put(HALTED);
    frp_sleep_for_good();
}

int main(void) {
    frp_write8(BRR, 12);
    frp_enable_interrupt(RXI_VECTOR, RXI_PRIORITY_INDEX);
    frp_replay();
    frp_halt();
}
