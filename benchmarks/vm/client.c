/* Feeds k * 7 % 64 to a module with one integer in and one out, and prints a digest at the end. */
#include <stdio.h>
#include <stdlib.h>

void ACTIVATE(void);

static unsigned iteration, digest;
static unsigned long iterations;

void Input(int *input) {
    *input = (int)(iteration * 7 % 64);
}

void Output(int *output) {
    digest = digest * 31 + (unsigned)*output;
    if (++iteration == iterations) {
        printf("%u\n", digest);
        exit(0);
    }
}

int main(int count, char **arguments) {
    iterations = count > 1 ? strtoul(arguments[1], NULL, 10) : 1;
    ACTIVATE();
}
