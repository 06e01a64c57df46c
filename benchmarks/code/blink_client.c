/* A call every 10 ms, with the switch held a fifth of the time. Prints a digest of the outputs. */
#include "Blink.h"
#include "digest.h"

void Input(Int *time, int *pressed)
{
    *time = (Int)step * 10;
    *pressed = step % 1000 < 200;
}

void Output(int *led)
{
    note(*led);
    end_iteration();
}

int main(void) { ActivateBlink(); }
