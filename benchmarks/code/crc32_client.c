/* Frames of 100 bytes. Prints a digest of every checksum. */
#include "Crc32.h"
#include "digest.h"

void Input(uint8_t *byte, int *restart)
{
    *byte = (uint8_t)((unsigned)step * 37 + step / 7);
    *restart = step % 100 == 0;
}

void Output(uint32_t *crc)
{
    note((Int)*crc);
    end_iteration();
}

int main(void) { ActivateCrc32(); }
