/* Bursts that fill the queue, and pauses that drain it. Prints a digest of every result. */
#include "Ring.h"
#include "digest.h"

void Input(int *put, uint8_t *byte, int *take)
{
    *put = step % 400 < 200;
    *byte = (uint8_t)((unsigned)step * 7);
    *take = step % 2;
}

void Output(uint8_t *taken, Int *count)
{
    note(*taken + 256 * *count);
    end_iteration();
}

int main(void) { ActivateRing(); }
