/* The fan controller written directly in C, managing the thermometer's power itself. */
#include "FanController.h"
#include "numbers.h"

void ActivateFanController(void)
{
    initialize_human();
    initialize_fan();
    for (;;) {
        int human;
        Small cooling = 0;
        do {
            human = input_human();
            output_fan(0);
        } while (!human);
        initialize_tmp();
        do {
            human = input_human();
            const float tmp = input_tmp();
            output_fan(cooling);
            if (cooling ? tmp <= 26.5f : tmp >= 28.0f) {
                cooling = !cooling;
            }
        } while (human);
        terminate_tmp();
    }
}
