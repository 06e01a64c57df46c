/* The frame decoder written directly in C. */
#include "Frames.h"
#include "numbers.h"

void ActivateFrames(void)
{
    SMALL_ENUM { HUNTING, LENGTH, PAYLOAD } state = HUNTING;
    Int byte = 0, shown_good, shown_bad;
    uint32_t good = 0, bad = 0;
    Small quiet = 0, left = 0;
    uint8_t sum = 0;
    for (;;) {
        Input(&byte);
        if (byte < 0) {
            if (quiet < 49) quiet++; else state = HUNTING;
        } else {
            quiet = 0;
            if (state == HUNTING) {
                if (byte == 0x7E) state = LENGTH;
            } else if (state == LENGTH) {
                if (byte > 16) {
                    bad++;
                    state = HUNTING;
                } else {
                    left = (Small)byte;
                    sum = 0;
                    state = PAYLOAD;
                }
            } else if (left) {
                left--;
                sum += (uint8_t)byte;
            } else {
                if (byte == sum) good++; else bad++;
                state = HUNTING;
            }
        }
        shown_good = (Int)good;
        shown_bad = (Int)bad;
        Output(&shown_good, &shown_bad);
    }
}
