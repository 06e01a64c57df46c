/* The stopwatch written directly in C. */
#include "Stopwatch.h"
#include "numbers.h"

void ActivateStopwatch(void)
{
    SMALL_ENUM { CLEARED, RUNNING, PAUSED } state = CLEARED;
    Int now, shown;
    int button, running;
    Int before = 0, elapsed = 0, held = 0;
    int was_down = 0;
    for (;;) {
        Input(&now, &button);
        const Small pressed = button && !was_down;
        running = state == RUNNING;
        if (state == CLEARED) {
            elapsed = 0;
            state = pressed ? RUNNING : CLEARED;
        } else if (state == RUNNING) {
            elapsed += now - before;
            held = 0;
            state = pressed ? PAUSED : RUNNING;
        } else {
            held = button ? held + (now - before) : 0;
            state = held >= 1000 ? CLEARED : pressed ? RUNNING : PAUSED;
        }
        before = now;
        was_down = button;
        shown = elapsed;
        Output(&shown, &running);
    }
}
