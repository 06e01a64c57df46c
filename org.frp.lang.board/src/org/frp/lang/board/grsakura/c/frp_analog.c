/* The 12-bit converter, S12AD. */
#include "frp_board.h"
#include "frp_rx63n.h"

#define S12AD_STOP_BIT 17
#define ADCSR 0x89000u
#define ADCSR_ADST 0x80u /* the other bits stay 0: one scan, at PCLK / 8 */
#define ADANS0 0x89004u
#define ADDR(channel) (0x89020u + 2u * (unsigned)(channel))
#define PFS_ANALOG 0x80u

/* The converter gets this long after its clock starts. */
#define WAKE_UP_MS 10u

static unsigned started_channels;
static uint32_t woken_at;

/* -1 for a pin without a channel. */
static int channel_of(int pin) {
    if (pin >= @pin AN0@ && pin <= @pin AN7@) {
        return pin - @pin AN0@;
    }
    return pin >= @pin AN8@ && pin <= @pin AN13@ ? pin - @pin AN8@ + 8 : -1;
}

static unsigned mask_of(int pin) {
    return channel_of(pin) < 0 ? 0 : 1u << channel_of(pin);
}

void frp_analog_start(int pin) {
    if (mask_of(pin) != 0) {
        uint32_t interrupts = frp_interrupts_off();
        frp_pin_input(pin, 0);
        frp_pin_select(pin, PFS_ANALOG);
        if (started_channels == 0) {
            frp_run_module(MSTPCRA, S12AD_STOP_BIT, 1);
            woken_at = frp_millis();
        }
        started_channels |= mask_of(pin);
        frp_interrupts_restore(interrupts);
    }
}

void frp_analog_stop(int pin) {
    uint32_t interrupts = frp_interrupts_off();
    if (started_channels & mask_of(pin)) {
        started_channels &= ~mask_of(pin);
        frp_pin_select(pin, 0);
        frp_run_module(MSTPCRA, S12AD_STOP_BIT, started_channels != 0);
    }
    frp_interrupts_restore(interrupts);
}

int frp_analog_read(int pin) {
    uint32_t interrupts;
    int value = 0;
    frp_wait_since(woken_at, WAKE_UP_MS);
    /* A conversion takes under 10 microseconds, and no task may start another meanwhile. */
    interrupts = frp_interrupts_off();
    if (started_channels & mask_of(pin)) {
        frp_write16(ADANS0, (uint16_t)mask_of(pin));
        frp_write8(ADCSR, ADCSR_ADST);
        while (frp_read8(ADCSR) & ADCSR_ADST) {
        }
        value = frp_read16(ADDR(channel_of(pin))) & FRP_ANALOG_MAX;
    }
    frp_interrupts_restore(interrupts);
    return value;
}
