/* Sleeping, for a while or for good. */
#include "frp_board.h"
#include "frp_rx63n.h"

#define LED_PORT 0xAu
#define LED_BITS 0x47u

void frp_idle(void) {
    frp_sleep();
}

void frp_halt(void) {
    static const uint8_t ports[] = {0, 1, 2, 3, 4, 5, 0xA, 0xC, 0xD, 0xE, 18};
    unsigned i;
    frp_interrupts_off();
    /* A timer would otherwise go on driving a motor that nothing controls any more. */
    for (i = 0; i < sizeof ports; i++) {
        frp_write8(PDR(ports[i]), 0);
        frp_write8(PMR(ports[i]), 0);
    }
    frp_write8(PODR(LED_PORT), LED_BITS);
    frp_write8(PDR(LED_PORT), LED_BITS);
    frp_sleep_for_good();
}
