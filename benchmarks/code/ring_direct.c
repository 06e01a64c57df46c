/* The queue of 64 bytes written directly in C. Its two counters run freely. */
#include "Ring.h"

void ActivateRing(void)
{
    static uint8_t bytes[64];
    unsigned head = 0, tail = 0;
    int put, take, count;
    uint8_t byte, taken;
    for (;;) {
        const unsigned before = head - tail;
        Input(&put, &byte, &take);
        taken = take && before > 0 ? bytes[tail++ & 63] : 0;
        if (put && before < 64) {
            bytes[head++ & 63] = byte;
        }
        count = (int)(head - tail);
        Output(&taken, &count);
    }
}
