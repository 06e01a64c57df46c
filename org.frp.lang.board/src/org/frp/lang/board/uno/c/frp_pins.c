/* Digital pins. D0 to D7 are port D, D8 to D13 port B, and A0 to A5 port C. */
#include "frp_board.h"
#include "frp_io.h"

/* A port's three registers follow each other. */
enum { LEVELS, DIRECTIONS, OUTPUTS };

FRP_INLINE volatile uint8_t *port_of(int pin) {
    return pin < 8 ? &PIND : pin < FRP_A(0) ? &PINB : &PINC;
}

/* 0 for a pin that does not exist. */
FRP_INLINE uint8_t mask_of(int pin) {
    return (unsigned)pin >= FRP_PIN_COUNT ? 0 : 1u << (pin < FRP_A(0) ? pin & 7 : pin - FRP_A(0));
}

void frp_pin_input(int pin, int pull_up) {
    frp_change_bits(port_of(pin) + DIRECTIONS, mask_of(pin), 0);
    frp_change_bits(port_of(pin) + OUTPUTS, mask_of(pin), pull_up);
    if (pull_up) {
        /* The resistor is weak, and must charge the wire before the first reading. */
        __builtin_avr_delay_cycles(20 * (FRP_CPU_HERTZ / 1000000));
    }
}

/* The level comes first, so that the pin never shows the other one. */
void frp_pin_output(int pin, int level) {
    frp_change_bits(port_of(pin) + OUTPUTS, mask_of(pin), level);
    frp_change_bits(port_of(pin) + DIRECTIONS, mask_of(pin), 1);
}

int frp_pin_read(int pin) {
    return (port_of(pin)[LEVELS] & mask_of(pin)) != 0;
}

void frp_pin_write(int pin, int level) {
    frp_change_bits(port_of(pin) + OUTPUTS, mask_of(pin), level);
}
