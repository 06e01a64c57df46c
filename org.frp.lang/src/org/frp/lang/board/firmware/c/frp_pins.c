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
    P(2, 1), P(2, 0), P(2, 2), P(2, 3), P(2, 4), P(2, 5), P(3, 2), P(3, 3), /* D0 */
    P(C, 2), P(C, 3), P(C, 4), P(C, 6), P(C, 7), P(C, 5),                   /* D8 */
    P(4, 0), P(4, 1), P(4, 2), P(4, 3), P(4, 4), P(4, 5), P(4, 6), P(4, 7), /* A0 */
    P(C, 0), P(C, 1), P(5, 0), P(5, 1), P(5, 2), P(5, 3), P(5, 4), P(5, 5), /* D22 */
    P(1, 2), P(1, 3), P(1, 4), P(1, 5), P(1, 6), P(1, 7),                   /* D30 */
    P(D, 0), P(D, 1), P(D, 2), P(D, 3), P(D, 4), P(D, 5), P(D, 6), P(D, 7), /* D36 */
    P(E, 0), P(E, 1), P(E, 2), P(E, 3), P(E, 4), P(E, 5), P(E, 6), P(E, 7), /* D44 */
    P(0, 7), P(0, 5), P(3, 5), P(J, 3),                                     /* D52 */
    P(2, 7), P(3, 4), P(2, 6), P(3, 1), P(3, 0),                            /* D56 */
    P(A, 0), P(A, 1), P(A, 2), P(A, 6), P(A, 7),                            /* LED0, SW */
};

static int exists(int pin) {
    return pin >= 0 && pin < FRP_PIN_COUNT;
}

/* P35 is an input and nothing else. */
static int is_configurable(int pin) {
    return exists(pin) && places[pin] != P(3, 5);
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
