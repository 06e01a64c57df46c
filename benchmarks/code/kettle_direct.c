/* The kettle written directly in C. */
#include "Kettle.h"
#include "numbers.h"

void ActivateKettle(void)
{
    SMALL_ENUM { IDLE, HEATING, WARM, FAULT } state = IDLE;
    int button = 0, lifted = 0, lamp;
    Small was_down = 0, flag = 0;
    unsigned ticks = 0;
    for (;;) {
        Input(&button, &lifted);
        const Small pressed = button && !was_down, is_lifted = lifted != 0;
        was_down = button != 0;
        if (state == IDLE) {
            lamp = 0;
            Output(&lamp);
            if (pressed && !is_lifted) {
                state = HEATING;
                ticks = 0;
                initialize_celsius();
                initialize_heater();
            }
        } else if (state == FAULT) {
            if (++ticks == 5) {
                ticks = 0;
                flag = !flag;
            }
            lamp = flag;
            Output(&lamp);
            if (is_lifted) state = IDLE;
        } else {
            const Int celsius = input_celsius();
            ticks++;
            if (state == HEATING) {
                output_heater(1);
                if (celsius > 110 || ticks == 200) {
                    state = FAULT;
                    ticks = flag = 0;
                } else if (is_lifted || pressed) {
                    state = IDLE;
                } else if (celsius >= 98) {
                    state = WARM;
                    ticks = flag = 0;
                }
            } else {
                if (celsius > 82) flag = 1; else if (celsius < 78) flag = 0;
                output_heater(!flag);
                if (is_lifted || pressed || ticks == 600) state = IDLE;
            }
            lamp = 1;
            Output(&lamp);
            if (state == IDLE || state == FAULT) {
                terminate_celsius();
                terminate_heater();
            }
        }
    }
}
