/* A sawtooth with a spike now and then. Prints a digest of every result. */
#include "Filter.h"
#include "digest.h"

void Input(int16_t *x) { *x = (int16_t)(step % 53 == 0 ? -30000 : step % 200 * 150); }

void Output(int32_t *y)
{
    note(*y);
    end_iteration();
}

int main(void) { ActivateFilter(); }
