/* The lamp written directly in C, managing the devices' power itself. */
#include "Illumination.h"

void ActivateIllumination(void)
{
    enum { DAY, NIGHT, LIT } state = DAY;
    int time, armed;
    int brightness = 0, level = 0;
    unsigned seen_at = 0;
    initialize_light();
    for (;;) {
        Input(&time);
        armed = state != DAY;
        if (state == DAY) {
            const int light = input_light();
            Output(&armed);
            if (light < 20) {
                state = NIGHT;
                initialize_presence();
            }
        } else if (state == NIGHT) {
            const int light = input_light();
            const int presence = input_presence();
            Output(&armed);
            if (light > 30) {
                state = DAY;
                terminate_presence();
            } else if (presence) {
                state = LIT;
                seen_at = (unsigned)time;
                brightness = 100 - 2 * light;
                level = 0;
                terminate_light();
                initialize_lamp();
            }
        } else {
            if (input_presence()) {
                seen_at = (unsigned)time;
            }
            const int wanted = (int)((unsigned)time - seen_at) < 30000;
            const int goal = wanted ? brightness : 0;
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
