/* The fan controller written directly in C, managing the thermometer's power itself. */
#include "FanController.h"

void ActivateFanController(void)
{
    enum { SLEEP, IDLE, COOL } state = SLEEP;
    initialize_human();
    initialize_fan();
    for (;;) {
        const int human = input_human();
        if (state == SLEEP) {
            output_fan(0);
            if (human) {
                state = IDLE;
                initialize_tmp();
            }
            continue;
        }
        const float tmp = input_tmp();
        output_fan(state == COOL);
        if (!human) {
            state = SLEEP;
            terminate_tmp();
        } else if (state == IDLE ? tmp >= 28.0f : tmp <= 26.5f) {
            state = state == IDLE ? COOL : IDLE;
        }
    }
}
