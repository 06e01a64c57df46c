/* What happens between the reset and main: the clocks, and undoing what the USB loader has set up. */
#include "frp_board.h"
#include "frp_rx63n.h"

#define SYSCR0 0x80006u
#define SYSCR0_ROM_ONLY 0x5A01u
#define SCKCR 0x80020u
#define SCKCR2 0x80024u
#define PLLCR 0x80028u
#define PLLCR2 0x8002Au
#define MOSCCR 0x80032u
#define SOSCCR 0x80033u
#define MOSCWTCR 0x800A2u
#define PLLWTCR 0x800A6u

#define FIRST_PERIPHERAL_VECTOR 16u
#define VECTOR_COUNT 256u

/* The drivers of the clock and of the serial port replace these two. */
__attribute__((weak)) void frp_start_ticking(void) {}

__attribute__((weak)) void frp_report(const char *text) {
    (void)text;
}

/* The PLL's settings must not be written while it runs, as it does after the loader. */
static void start_pll(void) {
    frp_write8(MOSCWTCR, 0x0D); /* settling times of the crystal and the PLL */
    frp_write8(PLLWTCR, 0x0E);
    frp_write16(PLLCR, 0x0F00); /* 12 MHz x 16 */
    frp_write8(MOSCCR, 0x00);
    frp_write8(PLLCR2, 0x00);
    frp_spin(2100); /* over 50 ms, as the CPU still runs at 125 kHz */
}

static void start_clocks(void) {
    frp_write16(PRCR, PRCR_KEY | PRCR_CLOCKS);
    frp_write8(SOSCCR, 0x01); /* no sub-clock */
    if (frp_read16(SCKCR3) != SCKCR3_PLL) {
        start_pll();
    }
    frp_write32(SCKCR, 0x21C21211); /* CPU 96 MHz; peripherals and flash 48 MHz; no bus clock */
    frp_write16(SCKCR2, 0x0033);    /* USB 48 MHz */
    frp_write16(SCKCR3, SCKCR3_PLL);
    frp_write16(PRCR, PRCR_KEY);
}

/* The loader leaves port D to the external bus, P53 to its clock, and P14 and P16 to USB. */
static void take_back_pins(void) {
    frp_write16(PRCR, PRCR_KEY | PRCR_MODULES);
    frp_write16(SYSCR0, SYSCR0_ROM_ONLY);
    frp_write16(PRCR, PRCR_KEY);
    frp_write8(PMR(1), 0);
    frp_write8(PMR(5), 0);
}

void frp_system_start(void) {
    unsigned vector;
    /* The loader ran first, and this program has no handlers for its interrupts. */
    for (vector = FIRST_PERIPHERAL_VECTOR; vector < VECTOR_COUNT; vector += 8) {
        frp_write8(IER(vector), 0);
    }
    take_back_pins();
    start_clocks();
    frp_start_ticking();
}
