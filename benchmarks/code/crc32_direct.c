/* The bitwise CRC-32 written directly in C. */
#include "Crc32.h"
#include "numbers.h"

void ActivateCrc32(void)
{
    uint32_t remainder = 0xFFFFFFFFu, crc;
    uint8_t byte;
    int restart;
    for (;;) {
        Input(&byte, &restart);
        if (restart) {
            remainder = 0xFFFFFFFFu;
        }
        remainder ^= byte;
        for (Small bit = 0; bit < 8; bit++) {
            remainder = (remainder >> 1) ^ (0xEDB88320u & -(remainder & 1));
        }
        crc = ~remainder;
        Output(&crc);
    }
}
