/* Good frames, bad ones, and pauses. Prints a digest of every call. */
#include "Frames.h"
#include "digest.h"

static const signed char line[] = {0x7E, 3, 1, 2, 3, 6, 9, 0x7E, 6, 1, 1, 1, 1, 1, 1, 7, 0x7E, 40, 0x7E, 0, 0, 0x7E, 4, 5, 5, 5, 5, 20};

void Input(Int *byte)
{
    *byte = step % 2 || step % 1000 > 930 ? -1 : line[step / 2 % (int)sizeof line];
}

void Output(Int *good, Int *bad)
{
    note(*good);
    note(*bad);
    end_iteration();
}

int main(void)
{
    ActivateFrames();
}
