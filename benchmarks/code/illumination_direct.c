/* The lamp written directly in C, managing the devices' power itself. */
#include "Illumination.h"
#include "numbers.h"

void ActivateIllumination(void)
{
    SMALL_ENUM { DAY, NIGHT, LIT } state = DAY;
    Int time;
    int armed;
    Int brightness = 0, level = 0;
    uint32_t seen_at = 0;
    initialize_light();
    for (;;) {
        Input(&time);
        armed = state != DAY;
        if (state == DAY) {
            const Int light = input_light();
            Output(&armed);
            if (light < 20) {
                state = NIGHT;
                initialize_presence();
            }
        } else if (state == NIGHT) {
            const Int light = input_light();
            const int presence = input_presence();
            Output(&armed);
            if (light > 30) {
                state = DAY;
                terminate_presence();
            } else if (presence) {
                state = LIT;
                seen_at = (uint32_t)time;
                brightness = 100 - 2 * light;
                level = 0;
                terminate_light();
                initialize_lamp();
            }
        } else {
            if (input_presence()) {
                seen_at = (uint32_t)time;
            }
            const Small wanted = (Int)((uint32_t)time - seen_at) < 30000;
            const Int goal = wanted ? brightness : 0;
            level = goal > level + 2 ? level + 2 : goal < level - 2 ? level - 2 : goal;
            output_lamp(level);
            Output(&armed);
            if (!wanted && level == 0) {
                state = NIGHT;
                terminate_lamp();
                initialize_light();
            }
        }
    }
}
