/* A press every two seconds, and now and then a long one. Prints a digest of the outputs. */
#include "Stopwatch.h"
#include "digest.h"

void Input(Int *now, int *button)
{
    *now = (Int)step * 10;
    *button = step % 200 < (step % 1400 < 200 ? 150 : 10);
}

void Output(Int *elapsed, int *running)
{
    note(*elapsed * 2 + *running);
    end_iteration();
}

int main(void) { ActivateStopwatch(); }
