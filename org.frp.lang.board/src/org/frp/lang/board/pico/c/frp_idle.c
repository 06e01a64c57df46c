/* Sleeping, for a while or for good. */
#include "frp_rp2040.h"

#define PAD_AFTER_RESET 0x56u /* its pull-down drains the gate of a transistor that was on */

void frp_idle(void) {
    frp_sleep();
}

void frp_halt(void) {
    int pin;
    frp_interrupts_off();
    FRP_REGISTER(NVIC_ICER) = ~0u;
    /* A timer would otherwise go on driving a motor that nothing controls any more. */
    for (pin = 0; pin < FRP_PIN_COUNT; pin++) {
        FRP_REGISTER(GPIO_CTRL(pin)) = pin == FRP_LED(0) ? FUNCTION_SIO : FUNCTION_NONE;
        FRP_REGISTER(PAD(pin)) = PAD_AFTER_RESET;
    }
    FRP_REGISTER(GPIO_OUT_SET) = 1u << FRP_LED(0);
    FRP_REGISTER(GPIO_OE) = 1u << FRP_LED(0);
    for (;;) {
        __asm__ volatile("wfi");
    }
}
