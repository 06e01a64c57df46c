/* The parts of the RP2040 that several drivers share. Registers have the data sheet's names. */
#ifndef FRP_RP2040_H
#define FRP_RP2040_H

#include "frp_board.h"
#include "frp_io.h"

#ifdef F_CPU /* an Arduino core has chosen it */
#define CPU_HERTZ ((uint32_t)F_CPU)
#else
#define CPU_HERTZ 125000000u
#endif

/* Writing to these aliases of a peripheral's register sets or clears bits in one step. */
#define SET(address) FRP_REGISTER((address) + 0x2000u)
#define CLEAR(address) FRP_REGISTER((address) + 0x3000u)

#define RESETS 0x4000C000u
#define RESET_DONE 0x4000C008u
#define RESET_ADC (1u << 0)
#define RESET_IO_BANK0 (1u << 5)
#define RESET_PADS_BANK0 (1u << 8)
#define RESET_PLL_SYS (1u << 12)
#define RESET_PLL_USB (1u << 13)
#define RESET_PWM (1u << 14)
#define RESET_TIMER (1u << 21)
#define RESET_UART0 (1u << 22)

#define CLK_ENABLE 0x800u

#define GPIO_CTRL(pin) (0x40014004u + 8u * (unsigned)(pin))
#define FUNCTION_UART 2u
#define FUNCTION_PWM 4u
#define FUNCTION_SIO 5u
#define FUNCTION_NONE 31u
#define PAD(pin) (0x4001C004u + 4u * (unsigned)(pin))

#define GPIO_IN 0xD0000004u
#define GPIO_OUT_SET 0xD0000014u
#define GPIO_OUT_CLR 0xD0000018u
#define GPIO_OE 0xD0000020u
#define GPIO_OE_SET 0xD0000024u
#define GPIO_OE_CLR 0xD0000028u

/* The timer counts microseconds. Alarm N raises interrupt N. */
#define TIMER_ALARM(n) (0x40054010u + 4u * (n))
#define TIMER_ARMED 0x40054020u
#define TIMERAWL 0x40054028u
#define TIMER_INTR 0x40054034u
#define TIMER_INTE 0x40054038u

/* All interrupts keep priority 0, so none interrupts another. */
#define NVIC_ISER 0xE000E100u
#define NVIC_ICER 0xE000E180u

static inline int frp_pin_exists(int pin) {
    return pin >= 0 && pin < FRP_PIN_COUNT && pin != 23 && pin != 24;
}

/* A block leaves reset only while its clock runs. */
static inline void frp_leave_reset(uint32_t blocks) {
    CLEAR(RESETS) = blocks;
    while (~FRP_REGISTER(RESET_DONE) & blocks) {
    }
}

/* Gives 12 MHz x feedback / first / second. */
void frp_start_pll(uint32_t pll, uint32_t reset, uint32_t feedback, uint32_t first, uint32_t second);

/* Called by the start-up code. The second starts the clock, in a project that reads it. */
void frp_system_start(void);
void frp_start_ticking(void);

#endif
