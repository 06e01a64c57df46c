/* The serial port's queues and its users. frp_uart.h has the chip's part. */
#include "frp_byte_queue.h"
#include "frp_io.h"

static ByteQueue incoming, outgoing;
static uint8_t users;

#include "frp_uart.h"

/* Polls, so that it also works where interrupts are off. */
static void drain(void) {
    while (users != 0) {
        uint32_t interrupts = frp_interrupts_off();
        int is_done;
        keep_sending();
        is_done = is_empty(&outgoing) && uart_is_idle();
        frp_interrupts_restore(interrupts);
        if (is_done) {
            FRP_MARK(drained);
            return;
        }
        FRP_MARK(waiting);
    }
}

void frp_serial_start(uint32_t baud) {
    if (baud >= 300u && baud <= 1000000ul && users++ == 0) {
        incoming.taken = incoming.added;
        uart_start(baud);
    }
}

void frp_serial_stop(void) {
    if (users == 1) {
        drain();
        uart_stop();
    }
    users -= users > 0;
}

int frp_serial_read(void) {
    uint32_t interrupts = frp_interrupts_off();
    int byte = is_empty(&incoming) ? -1 : take(&incoming);
    frp_interrupts_restore(interrupts);
    return byte;
}

void frp_serial_write(int byte) {
    while (users != 0) {
        uint32_t interrupts = frp_interrupts_off();
        int is_queued = add(&outgoing, (uint8_t)byte);
        keep_sending();
        frp_interrupts_restore(interrupts);
        if (is_queued) {
            FRP_MARK(queued);
            return;
        }
        FRP_MARK(waiting);
    }
}

void frp_report(const char *text) {
    while (*text != '\0') {
        frp_serial_write(*text++);
    }
    drain();
}
