/* SCI0, with a queue each way. QEMU's RX62N has it at another address and with other vectors; the
 * driver uses only the flags that both chips have, so that one image runs on both. */
#include "frp_byte_queue.h"
#include "frp_rx63n.h"

#define SCI0_STOP_BIT 31
#define SMR 0u
#define BRR 1u
#define SCR 2u
#define TDR 3u
#define SSR 4u
#define RDR 5u
#define SEMR 7u

#define SCR_RUNNING 0x70u /* RIE, TE and RE */
#define SCR_TEIE 0x04u
#define SSR_TEND 0x04u
#define SSR_ERRORS 0x38u   /* ORER, FER and PER */
#define SSR_KEEP_SET 0xC0u /* bits that are written as 1 */
#define SEMR_ABCS 0x10u    /* 8 clocks a bit instead of 16 */

#define RECEIVE_PIN @pin receive@
#define SEND_PIN @pin send@
#define PFS_SCI0 0x0Au

static ByteQueue incoming, outgoing;
static uint32_t sci;
static unsigned users;

/* Gives an idle transmitter its next byte, and tells whether all have left. Interrupts are off. */
static int keep_sending(void) {
    int is_done = is_empty(&outgoing);
    if (!(frp_read8(sci + SSR) & SSR_TEND)) {
        return 0;
    }
    frp_write8(sci + SCR, is_done ? SCR_RUNNING : SCR_RUNNING | SCR_TEIE);
    if (!is_done) {
        frp_write8(sci + TDR, take(&outgoing));
    }
    return is_done;
}

/* RXI0 is vector 214 on the board, and 215 in QEMU. */
FRP_INTERRUPT void frp_vector_214(void) {
    if (users > 0) {
        add(&incoming, frp_read8(sci + RDR));
    }
}

/* TEI0 is vector 216 on the board, and 217 in QEMU. */
FRP_INTERRUPT void frp_vector_216(void) {
    if (users > 0) {
        keep_sending();
    }
}

void frp_vector_215(void) __attribute__((alias("frp_vector_214")));
void frp_vector_217(void) __attribute__((alias("frp_vector_216")));

/* Polls, so that it also works where interrupts are off. */
static void drain(void) {
    int is_done = users == 0;
    while (!is_done) {
        uint32_t interrupts = frp_interrupts_off();
        is_done = keep_sending();
        frp_interrupts_restore(interrupts);
    }
}

static void set_rate(uint32_t baud) {
    int is_fast = baud > 115200u;
    uint32_t clock = PCLK_HERTZ / (is_fast ? 16u : 32u);
    unsigned divider = 0;
    uint32_t counts;
    while ((counts = ((clock >> 2 * divider) + baud / 2) / baud) > 256u) {
        divider++;
    }
    frp_write8(sci + SMR, (uint8_t)divider);
    frp_write8(sci + SEMR, is_fast ? SEMR_ABCS : 0);
    frp_write8(sci + BRR, (uint8_t)(counts - 1));
}

void frp_serial_start(uint32_t baud) {
    unsigned emulated = (unsigned)frp_is_emulated();
    if (baud < 300u || baud > 1000000u || users++ > 0) {
        return;
    }
    sci = emulated ? 0x88240u : 0x8A000u;
    incoming.taken = incoming.added;
    frp_run_module(MSTPCRB, SCI0_STOP_BIT, 1);
    frp_write8(sci + SCR, 0);
    frp_pin_input(RECEIVE_PIN, 1);
    frp_pin_output(SEND_PIN, 1);
    frp_pin_select(RECEIVE_PIN, PFS_SCI0);
    frp_pin_select(SEND_PIN, PFS_SCI0);
    frp_pin_connect(RECEIVE_PIN, 1);
    set_rate(baud);
    frp_spin((1000000u / baud + 1) * SPINS_PER_MICROSECOND); /* one bit's time at the new rate */
    frp_enable_interrupt(214 + emulated, emulated ? 0x80 : 214);
    frp_enable_interrupt(216 + emulated, emulated ? 0x80 : 214);
    frp_write8(sci + SCR, SCR_RUNNING);
    frp_pin_connect(SEND_PIN, 1); /* only now does the transmitter hold the line high */
}

void frp_serial_stop(void) {
    if (users == 1) {
        drain();
        /* Both pins are let go, so that they do not feed a device whose power is off. */
        frp_pin_input(SEND_PIN, 0);
        frp_write8(sci + SCR, 0);
        frp_pin_input(RECEIVE_PIN, 0);
        users = 0;
        frp_run_module(MSTPCRB, SCI0_STOP_BIT, 0);
    } else if (users > 1) {
        users--;
    }
}

int frp_serial_read(void) {
    uint32_t interrupts = frp_interrupts_off();
    int byte = is_empty(&incoming) ? -1 : take(&incoming);
    /* After a damaged or overrun byte the receiver stands still until its flags are cleared. */
    if (users > 0 && (frp_read8(sci + SSR) & SSR_ERRORS)) {
        frp_read8(sci + RDR);
        frp_write8(sci + SSR, SSR_KEEP_SET);
    }
    frp_interrupts_restore(interrupts);
    return byte;
}

void frp_serial_write(int byte) {
    int is_queued = users == 0;
    while (!is_queued) {
        uint32_t interrupts = frp_interrupts_off();
        is_queued = add(&outgoing, (uint8_t)byte);
        keep_sending();
        frp_interrupts_restore(interrupts);
    }
}

void frp_report(const char *text) {
    while (*text != '\0') {
        frp_serial_write(*text++);
    }
    drain();
}
