/* Ten calls a second. The wearer goes round the modes. Prints a digest of the outputs. */
#include "Watch.h"
#include "digest.h"

void Input(int *tick, int *mode, int *action)
{
    const int phase = step % 2000;
    *tick = step % 10 == 0;
    *mode = phase == 1000 || phase == 1700 || phase == 1800 || phase == 1900;
    *action = step % 53 == 0;
}

void Output(Watch_Time *display, Watch_Maybe_Field *blinking)
{
    note(display->hours);
    note(display->minutes);
    note(display->seconds);
    note(blinking->tag == Watch_Maybe_Just ? blinking->as.Just._0 : -1);
    end_iteration();
}

int main(void) { ActivateWatch(); }
