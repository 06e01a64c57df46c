/* Lets two versions of a program show that they did the same. */
#include "numbers.h"

static int step;
static uint32_t digest;

static void note(Int event) { digest = digest * 31u + (uint32_t)event; }

#ifdef __AVR__
#include <avr/io.h>

/* avr_cycles.c takes the digest from this register, and ends the run at its last byte. */
static void finish(void)
{
    for (int shift = 24; shift >= 0; shift -= 8) {
        GPIOR0 = (uint8_t)(digest >> shift);
    }
}
#else
#include <stdio.h>
#include <stdlib.h>

static void finish(void)
{
    printf("%lu\n", (unsigned long)digest);
    exit(0);
}
#endif

static void end_iteration(void)
{
    if (++step == ITERATIONS) {
        finish();
    }
}
