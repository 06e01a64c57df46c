/* Digital pins. */
#include "frp_rp2040.h"

#define PAD_PLAIN 0x52u /* input on, 4 mA, Schmitt trigger; the pull-down of a reset is off */
#define PAD_PULL_UP 0x08u

void frp_pin_input(int pin, int pull_up) {
    if (frp_pin_exists(pin)) {
        uint32_t start = FRP_REGISTER(TIMERAWL);
        FRP_REGISTER(GPIO_OE_CLR) = 1u << pin;
        FRP_REGISTER(GPIO_CTRL(pin)) = FUNCTION_SIO;
        FRP_REGISTER(PAD(pin)) = pull_up ? PAD_PLAIN | PAD_PULL_UP : PAD_PLAIN;
        /* The resistor is weak, and must charge the wire before the first reading. */
        while (pull_up && FRP_REGISTER(TIMERAWL) - start < 20) {
        }
    }
}

/* The level comes first, so that the pin never shows the other one. */
void frp_pin_output(int pin, int level) {
    if (frp_pin_exists(pin)) {
        frp_pin_write(pin, level);
        FRP_REGISTER(GPIO_OE_SET) = 1u << pin;
        FRP_REGISTER(GPIO_CTRL(pin)) = FUNCTION_SIO;
        FRP_REGISTER(PAD(pin)) = PAD_PLAIN;
    }
}

int frp_pin_read(int pin) {
    return frp_pin_exists(pin) && (FRP_REGISTER(GPIO_IN) >> pin & 1u);
}

void frp_pin_write(int pin, int level) {
    if (frp_pin_exists(pin)) {
        FRP_REGISTER(level ? GPIO_OUT_SET : GPIO_OUT_CLR) = 1u << pin;
    }
}
