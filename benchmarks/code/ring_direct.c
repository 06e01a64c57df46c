/* The queue of 64 bytes written directly in C. Its two counters run freely. */
#include "Ring.h"
#include "numbers.h"

void ActivateRing(void)
{
    static uint8_t bytes[64];
    SmallUnsigned head = 0, tail = 0;
    int put, take;
    Int count;
    uint8_t byte, taken;
    for (;;) {
        const SmallUnsigned before = head - tail;
        Input(&put, &byte, &take);
        taken = take && before > 0 ? bytes[tail++ & 63] : 0;
        if (put && before < 64) {
            bytes[head++ & 63] = byte;
        }
        count = (Int)(SmallUnsigned)(head - tail);
        Output(&taken, &count);
    }
}
