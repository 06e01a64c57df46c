/* USART0, for frp_serial.c. */

#define RUNNING (_BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0))

/* The flag that tells that all has left is not set until something was sent. */
static uint8_t has_sent;

/* Gives the transmitter its next byte, if it has room. Interrupts are off. */
static void keep_sending(void) {
    if (!is_empty(&outgoing) && (UCSR0A & _BV(UDRE0))) {
        UDR0 = take(&outgoing);
        UCSR0A = (UCSR0A & _BV(U2X0)) | _BV(TXC0);
        has_sent = 1;
    }
    UCSR0B = is_empty(&outgoing) ? RUNNING : RUNNING | _BV(UDRIE0);
}

static int uart_is_idle(void) {
    return !has_sent || (UCSR0A & _BV(TXC0));
}

ISR(USART_RX_vect) {
    uint8_t is_damaged = UCSR0A & _BV(FE0);
    uint8_t byte = UDR0;
    if (!is_damaged) {
        add(&incoming, byte);
    }
}

ISR(USART_UDRE_vect) {
    keep_sending();
}

/* Eight clocks a bit come nearer to most rates, but the divider has only 12 bits. */
static void uart_start(uint32_t baud) {
    uint8_t is_fast = baud >= 600u;
    UCSR0A = is_fast ? _BV(U2X0) : 0;
    UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
    UBRR0 = (uint16_t)((FRP_CPU_HERTZ / (is_fast ? 8 : 16) + baud / 2) / baud - 1);
    has_sent = 0;
    UCSR0B = RUNNING;
}

/* Both pins become inputs again, so that they do not feed a device whose power is off. */
static void uart_stop(void) {
    UCSR0B = 0;
}
