/* Digital pins, and the multiplexer that gives a pin to a peripheral. */
#include "frp_board.h"
#include "frp_rx63n.h"

#define PWPR 0x8C11Fu
#define PWPR_LOCKED 0x80u
#define PWPR_PFS_WRITABLE 0x40u
#define PFS(place) (0x8C140u + (place))

#define P(port, bit) ((port) * 8 + (bit))
#define A 10
#define C 12
#define D 13
#define E 14
#define J 18

static const uint8_t places[FRP_PIN_COUNT] = {
@places@
};

static int exists(int pin) {
    return pin >= 0 && pin < FRP_PIN_COUNT;
}

/* P35 is an input and nothing else. */
static int is_configurable(int pin) {
    return exists(pin) && places[pin] != @input-only place@;
}

/* Driving the switch's pin high would short it when pressed. */
static int is_drivable(int pin) {
    return is_configurable(pin) && pin != FRP_SW;
}

static void change(uint32_t first_port, int pin, int set) {
    frp_change_bits(first_port + places[pin] / 8u, 1u << places[pin] % 8u, set);
}

void frp_pin_connect(int pin, int connected) {
    change(PMR(0), pin, connected);
}

void frp_pin_select(int pin, unsigned function) {
    uint32_t interrupts = frp_interrupts_off();
    frp_pin_connect(pin, 0);
    frp_write8(PWPR, 0);
    frp_write8(PWPR, PWPR_PFS_WRITABLE);
    frp_write8(PFS(places[pin]), (uint8_t)function);
    frp_write8(PWPR, 0);
    frp_write8(PWPR, PWPR_LOCKED);
    frp_interrupts_restore(interrupts);
}

void frp_pin_input(int pin, int pull_up) {
    if (is_configurable(pin)) {
        change(PDR(0), pin, 0);
        change(PMR(0), pin, 0);
        change(PCR(0), pin, pull_up);
        if (pull_up) {
            /* The resistor is weak, and must charge the wire before the first reading. */
            frp_spin(20 * SPINS_PER_MICROSECOND);
        }
    }
}

void frp_pin_output(int pin, int level) {
    if (is_drivable(pin)) {
        /* The level comes first, so that the pin never shows the other one. */
        change(PODR(0), pin, level);
        change(PDR(0), pin, 1);
        change(PMR(0), pin, 0);
        change(PCR(0), pin, 0);
    }
}

int frp_pin_read(int pin) {
    return exists(pin) && (frp_read8(PIDR(places[pin] / 8u)) >> places[pin] % 8u & 1u);
}

void frp_pin_write(int pin, int level) {
    if (is_drivable(pin)) {
        change(PODR(0), pin, level);
    }
}
