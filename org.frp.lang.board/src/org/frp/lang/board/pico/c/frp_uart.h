/* UART0, for frp_serial.c. */
#include "frp_rp2040.h"

#define UARTDR 0x40034000u
#define UARTFR 0x40034018u
#define UARTIBRD 0x40034024u
#define UARTFBRD 0x40034028u
#define UARTLCR_H 0x4003402Cu
#define UARTCR 0x40034030u
#define UARTIMSC 0x40034038u
#define UART0_IRQ 20

#define DR_DAMAGED 0x700u
#define FR_BUSY 0x08u
#define FR_RXFE 0x10u
#define FR_TXFF 0x20u
#define LCR_8N1_WITH_FIFOS 0x70u
#define CR_RUNNING 0x301u
#define IMSC_RECEIVE 0x50u /* the FIFO fills, or a byte has waited in it */
#define IMSC_SEND 0x20u

#define SEND_PIN 0
#define RECEIVE_PIN 1

/* Fills the transmitter's FIFO, which interrupts when it runs low. Interrupts are off. */
static void keep_sending(void) {
    while (!is_empty(&outgoing) && !(FRP_REGISTER(UARTFR) & FR_TXFF)) {
        FRP_REGISTER(UARTDR) = take(&outgoing);
    }
    FRP_REGISTER(UARTIMSC) = is_empty(&outgoing) ? IMSC_RECEIVE : IMSC_RECEIVE | IMSC_SEND;
}

static int uart_is_idle(void) {
    return !(FRP_REGISTER(UARTFR) & FR_BUSY);
}

void frp_irq_20(void) {
    while (!(FRP_REGISTER(UARTFR) & FR_RXFE)) {
        uint32_t received = FRP_REGISTER(UARTDR);
        if (!(received & DR_DAMAGED)) {
            add(&incoming, (uint8_t)received);
        }
    }
    keep_sending();
}

static void uart_start(uint32_t baud) {
    uint32_t sixty_fourths = (4 * CPU_HERTZ + baud / 2) / baud;
    frp_leave_reset(RESET_UART0);
    FRP_REGISTER(UARTIBRD) = sixty_fourths >> 6;
    FRP_REGISTER(UARTFBRD) = sixty_fourths & 63u;
    FRP_REGISTER(UARTLCR_H) = LCR_8N1_WITH_FIFOS; /* this write also latches the divider */
    frp_pin_input(RECEIVE_PIN, 1);
    frp_pin_output(SEND_PIN, 1);
    FRP_REGISTER(GPIO_CTRL(RECEIVE_PIN)) = FUNCTION_UART;
    FRP_REGISTER(UARTCR) = CR_RUNNING;
    FRP_REGISTER(GPIO_CTRL(SEND_PIN)) = FUNCTION_UART;
    FRP_REGISTER(UARTIMSC) = IMSC_RECEIVE;
    FRP_REGISTER(NVIC_ISER) = 1u << UART0_IRQ;
}

/* Both pins are let go, so that they do not feed a device whose power is off. */
static void uart_stop(void) {
    FRP_REGISTER(NVIC_ICER) = 1u << UART0_IRQ;
    frp_pin_input(SEND_PIN, 0);
    FRP_REGISTER(UARTCR) = 0;
    frp_pin_input(RECEIVE_PIN, 0);
    SET(RESETS) = RESET_UART0;
}
