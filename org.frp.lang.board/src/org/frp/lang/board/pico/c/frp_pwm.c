/* Eight counters with two outputs each. Pin N and pin N + 16 show the same output. */
#include "frp_rp2040.h"

#define COUNTER(pin) (0x40050000u + 0x14u * ((unsigned)(pin) >> 1 & 7u))
#define CSR 0x00u
#define DIV 0x04u
#define CTR 0x08u
#define CC 0x0Cu
#define TOP 0x10u

/* One less than the counter could do, so that a compare value can lie above all its counts. */
#define MOST_COUNTS 0xFFFFu

static uint32_t started_pins;

static int is_started(int pin) {
    return frp_pin_exists(pin) && (started_pins >> pin & 1u);
}

static int is_counter_in_use(int pin) {
    return (started_pins & 0x30003u << (pin & 14)) != 0;
}

/* The counter takes the new value when its period ends. */
static void set_compare(int pin, uint32_t duty) {
    uint32_t counts = FRP_REGISTER(COUNTER(pin) + TOP) + 1;
    uint32_t high = duty >= FRP_PWM_MAX ? counts : (duty * counts + 0x8000u) >> 16;
    unsigned shift = pin & 1 ? 16 : 0;
    uint32_t other = FRP_REGISTER(COUNTER(pin) + CC) & ~(0xFFFFu << shift);
    FRP_REGISTER(COUNTER(pin) + CC) = other | high << shift;
}

void frp_pwm_start(int pin, uint32_t hertz, int idle_level) {
    uint32_t interrupts;
    if (!frp_pin_exists(pin) || hertz < 12 || hertz > 500000u) {
        return;
    }
    frp_pin_output(pin, idle_level);
    interrupts = frp_interrupts_off();
    frp_leave_reset(RESET_PWM);
    if (!is_counter_in_use(pin)) {
        uint32_t divider = CPU_HERTZ / hertz / MOST_COUNTS + 1;
        FRP_REGISTER(COUNTER(pin) + DIV) = divider << 4;
        FRP_REGISTER(COUNTER(pin) + TOP) = (CPU_HERTZ / divider + hertz / 2) / hertz - 1;
        FRP_REGISTER(COUNTER(pin) + CTR) = 0;
    }
    set_compare(pin, idle_level ? FRP_PWM_MAX : 0);
    FRP_REGISTER(COUNTER(pin) + CSR) = 1;
    started_pins |= 1u << pin;
    frp_interrupts_restore(interrupts);
}

void frp_pwm_stop(int pin, int idle_level) {
    uint32_t interrupts = frp_interrupts_off();
    if (is_started(pin)) {
        frp_pin_output(pin, idle_level);
        started_pins &= ~(1u << pin);
        if (!is_counter_in_use(pin)) {
            FRP_REGISTER(COUNTER(pin) + CSR) = 0;
        }
    }
    frp_interrupts_restore(interrupts);
}

void frp_pwm_write(int pin, uint32_t duty) {
    uint32_t interrupts = frp_interrupts_off();
    if (is_started(pin)) {
        set_compare(pin, duty);
        FRP_REGISTER(GPIO_CTRL(pin)) = FUNCTION_PWM;
    }
    frp_interrupts_restore(interrupts);
}
