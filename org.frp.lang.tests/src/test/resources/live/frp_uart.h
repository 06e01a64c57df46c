/* The serial port of model_board.c, for the boards' shared frp_serial.c. */
static void keep_sending(void) {}

static int uart_is_idle(void) {
    return 1;
}

static void uart_start(uint32_t baud) {
    model_baud = baud;
}

static void uart_stop(void) {}

int model_exchange(int received) {
    if (received >= 0) {
        add(&incoming, (uint8_t)received);
    }
    return is_empty(&outgoing) ? -1 : take(&outgoing);
}
