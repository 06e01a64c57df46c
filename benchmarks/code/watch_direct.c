/* The watch written directly in C. */
#include "Watch.h"
#include "numbers.h"

void ActivateWatch(void)
{
    SMALL_ENUM { SHOWING, TIMING, SETTING_HOURS, SETTING_MINUTES } state = SHOWING;
    struct { Small hours, minutes, seconds; } time = {12, 0, 0};
    Watch_Time display;
    Watch_Maybe_Field blinking;
    int tick, mode, action;
    Small counting = 0;
    uint32_t measured = 0;
    for (;;) {
        Input(&tick, &mode, &action);
        if (state <= TIMING) {
            if (tick && ++time.seconds == 60) {
                time.seconds = 0;
                if (++time.minutes == 60) {
                    time.minutes = 0;
                    time.hours = time.hours == 23 ? 0 : time.hours + 1;
                }
            }
            blinking.tag = Watch_Maybe_Nothing;
        } else {
            if (action) {
                time.seconds = 0;
                if (state == SETTING_HOURS) {
                    time.hours = time.hours == 23 ? 0 : time.hours + 1;
                } else {
                    time.minutes = time.minutes == 59 ? 0 : time.minutes + 1;
                }
            }
            blinking.tag = Watch_Maybe_Just;
            blinking.as.Just._0 = state == SETTING_HOURS ? Watch_Field_Hours : Watch_Field_Minutes;
        }
        if (state == TIMING) {
            measured += counting && tick;
            counting ^= action != 0;
            display.hours = (Int)(measured / 3600 % 24);
            display.minutes = (Int)(measured / 60 % 60);
            display.seconds = (Int)(measured % 60);
        } else {
            display.hours = time.hours;
            display.minutes = time.minutes;
            display.seconds = time.seconds;
        }
        if (mode) {
            state = state == SETTING_MINUTES ? SHOWING : state + 1;
            counting = 0;
            measured = 0;
        }
        Output(&display, &blinking);
    }
}
