/* The 12-bit converter. Its 48 MHz come from the second PLL, which stays on once it has started. */
#include "frp_rp2040.h"

#define PLL_USB 0x4002C000u
#define CLK_ADC_CTRL 0x40008060u
#define CLK_ADC_DIV 0x40008064u

#define ADC_CS 0x4004C000u
#define ADC_RESULT 0x4004C004u
#define CS_EN 0x001u
#define CS_START_ONCE 0x004u
#define CS_READY 0x100u

#define PAD_ANALOG 0x80u /* no driver, input or resistor */

static unsigned started_channels;

static unsigned mask_of(int pin) {
    return pin >= FRP_A(0) && pin <= FRP_A(2) ? 1u << (pin - FRP_A(0)) : 0;
}

static void command(uint32_t bits) {
    FRP_REGISTER(ADC_CS) = bits;
    while (!(FRP_REGISTER(ADC_CS) & CS_READY)) {
    }
}

static void start_converter(void) {
    static int has_clock;
    if (!has_clock) {
        has_clock = 1;
        FRP_REGISTER(CLK_ADC_CTRL) = 0;
        frp_start_pll(PLL_USB, RESET_PLL_USB, 100, 5, 5);
        FRP_REGISTER(CLK_ADC_DIV) = 0x100;
        FRP_REGISTER(CLK_ADC_CTRL) = CLK_ENABLE;
        frp_leave_reset(RESET_ADC);
    }
    command(CS_EN);
}

void frp_analog_start(int pin) {
    if (mask_of(pin) != 0) {
        uint32_t interrupts = frp_interrupts_off();
        FRP_REGISTER(GPIO_CTRL(pin)) = FUNCTION_NONE;
        FRP_REGISTER(PAD(pin)) = PAD_ANALOG;
        if (started_channels == 0) {
            start_converter();
        }
        started_channels |= mask_of(pin);
        frp_interrupts_restore(interrupts);
    }
}

void frp_analog_stop(int pin) {
    uint32_t interrupts = frp_interrupts_off();
    if (started_channels & mask_of(pin)) {
        started_channels &= ~mask_of(pin);
        if (started_channels == 0) {
            FRP_REGISTER(ADC_CS) = 0;
        }
    }
    frp_interrupts_restore(interrupts);
}

/* A conversion takes 2 microseconds, and no task may start another meanwhile. */
int frp_analog_read(int pin) {
    uint32_t interrupts = frp_interrupts_off();
    int value = 0;
    if (started_channels & mask_of(pin)) {
        uint32_t channel = CS_EN | (uint32_t)(pin - FRP_A(0)) << 12;
        command(channel);
        command(channel | CS_START_ONCE);
        value = (int)(FRP_REGISTER(ADC_RESULT) & FRP_ANALOG_MAX);
    }
    frp_interrupts_restore(interrupts);
    return value;
}
