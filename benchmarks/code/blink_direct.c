/* The blinker written directly in C. */
#include "Blink.h"

void ActivateBlink(void)
{
    int time, pressed, shown;
    int led = 1;
    unsigned changed_at = 0;
    for (;;) {
        Input(&time, &pressed);
        if ((int)((unsigned)time - changed_at) >= (pressed ? 100 : 500)) {
            changed_at = (unsigned)time;
            led = !led;
        }
        shown = led;
        Output(&shown);
    }
}
