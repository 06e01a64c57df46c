/* What happens between the reset and main: resets and clocks. */
#include "frp_rp2040.h"

#define CLK_REF_CTRL 0x40008030u
#define CLK_REF_DIV 0x40008034u
#define CLK_REF_SELECTED 0x40008038u
#define CLK_SYS_CTRL 0x4000803Cu
#define CLK_SYS_DIV 0x40008040u
#define CLK_SYS_SELECTED 0x40008044u
#define CLK_PERI_CTRL 0x40008048u
#define CLK_SYS_RESUS_CTRL 0x40008078u
#define UNDIVIDED 0x100u

#define XOSC_CTRL 0x40024000u
#define XOSC_STATUS 0x40024004u
#define XOSC_STARTUP 0x4002400Cu
#define XOSC_1_TO_15_MHZ 0xAA0u
#define XOSC_ENABLE 0xFAB000u

#define PLL_SYS 0x40028000u
#define PLL_CS 0u
#define PLL_PWR 4u
#define PLL_FBDIV_INT 8u
#define PLL_PRIM 12u
#define PWR_MAIN_AND_VCO 0x21u
#define PWR_POST_DIVIDERS 0x08u

#define STABLE 0x80000000u /* of the crystal, and of a PLL */

#define WATCHDOG_TICK 0x4005802Cu
#define TICK_ENABLE 0x200u

/* All but the flash's pins, the PLLs, USB and SYSCFG: the running program may depend on those. */
#define SAFE_TO_RESET 0x00FBCDBFu

/* The drivers of the clock and of the serial port replace these two. */
__attribute__((weak)) void frp_start_ticking(void) {}

__attribute__((weak)) void frp_report(const char *text) {
    (void)text;
}

static void await(uint32_t address, uint32_t bit) {
    while (!(FRP_REGISTER(address) & bit)) {
    }
}

void frp_start_pll(uint32_t pll, uint32_t reset, uint32_t feedback, uint32_t first, uint32_t second) {
    SET(RESETS) = reset;
    frp_leave_reset(reset);
    FRP_REGISTER(pll + PLL_CS) = 1;
    FRP_REGISTER(pll + PLL_FBDIV_INT) = feedback;
    CLEAR(pll + PLL_PWR) = PWR_MAIN_AND_VCO;
    await(pll + PLL_CS, STABLE);
    FRP_REGISTER(pll + PLL_PRIM) = first << 16 | second << 12;
    CLEAR(pll + PLL_PWR) = PWR_POST_DIVIDERS;
}

static void start_clocks(void) {
    FRP_REGISTER(CLK_SYS_RESUS_CTRL) = 0;
    FRP_REGISTER(XOSC_STARTUP) = 300; /* x 256 cycles: 6 ms, for slow crystals too */
    FRP_REGISTER(XOSC_CTRL) = XOSC_1_TO_15_MHZ | XOSC_ENABLE;
    await(XOSC_STATUS, STABLE);

    /* The USB loader may have left the CPU on a PLL, which must not be reset under it. */
    CLEAR(CLK_SYS_CTRL) = 1;
    await(CLK_SYS_SELECTED, 1u << 0);
    FRP_REGISTER(CLK_REF_CTRL) = (FRP_REGISTER(CLK_REF_CTRL) & ~3u) | 2u; /* the crystal */
    await(CLK_REF_SELECTED, 1u << 2);
    FRP_REGISTER(CLK_REF_DIV) = UNDIVIDED;
    FRP_REGISTER(CLK_SYS_DIV) = UNDIVIDED;

    frp_start_pll(PLL_SYS, RESET_PLL_SYS, 125, 6, 2);
    FRP_REGISTER(CLK_SYS_CTRL) = 0; /* the auxiliary source is chosen before it is used */
    SET(CLK_SYS_CTRL) = 1;
    await(CLK_SYS_SELECTED, 1u << 1);
    FRP_REGISTER(CLK_PERI_CTRL) = 0;
    FRP_REGISTER(CLK_PERI_CTRL) = CLK_ENABLE;
    FRP_REGISTER(WATCHDOG_TICK) = TICK_ENABLE | 12u; /* the timer's microsecond */
}

void frp_system_start(void) {
    /* The loader may have run first, and this program has no handlers for its interrupts. */
    FRP_REGISTER(NVIC_ICER) = ~0u;
    SET(RESETS) = SAFE_TO_RESET;
    start_clocks();
    frp_leave_reset(RESET_IO_BANK0 | RESET_PADS_BANK0 | RESET_TIMER);
    frp_start_ticking();
}
