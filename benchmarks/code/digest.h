/* Lets two versions of a program show that they did the same. */
#include <stdio.h>
#include <stdlib.h>

static int step;
static unsigned digest;

static void note(int event) { digest = digest * 31u + (unsigned)event; }

static void end_iteration(void)
{
    if (++step == ITERATIONS) {
        printf("%u\n", digest);
        exit(0);
    }
}
