/* The filter of 16 taps written directly in C, over a circular window. */
#include "Filter.h"
#include "numbers.h"

static const int16_t taps[16] = {
    -42, -177, -406, -352, 669, 2961, 5846, 7885, 7885, 5846, 2961, 669, -352, -406, -177, -42
};

void ActivateFilter(void)
{
    int16_t window[16] = {0}, x;
    SmallUnsigned newest = 0;
    for (;;) {
        int32_t sum = 0, y;
        Input(&x);
        newest = (newest + 1) & 15;
        window[newest] = x;
        for (SmallUnsigned i = 0; i < 16; i++) {
            sum += (int32_t)taps[i] * window[(newest - i) & 15];
        }
        y = sum >> 15;
        Output(&y);
    }
}
