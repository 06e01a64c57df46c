/* The blinker written directly in C. */
#include "Blink.h"
#include "numbers.h"

void ActivateBlink(void)
{
    Int time;
    int pressed, shown;
    Small led = 1;
    uint32_t changed_at = 0;
    for (;;) {
        Input(&time, &pressed);
        if ((Int)((uint32_t)time - changed_at) >= (pressed ? 100 : 500)) {
            changed_at = (uint32_t)time;
            led = !led;
        }
        shown = led;
        Output(&shown);
    }
}
