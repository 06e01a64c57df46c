/* Boils, keeps warm, is lifted, and now and then runs dry. Prints a digest of every call. */
#include "Kettle.h"
#include "digest.h"

void initialize_celsius(void)
{
    note(1);
}

void terminate_celsius(void)
{
    note(2);
}

void initialize_heater(void)
{
    note(3);
}

void terminate_heater(void)
{
    note(4);
}

void Input(int *button, int *lifted)
{
    *button = step % 500 > 100 && step % 500 < 105;
    *lifted = step % 500 > 480;
}

Int input_celsius(void)
{
    note(5);
    return step % 2000 > 1500 ? 30 : step % 500 < 200 ? step % 500 / 2 : 70 + step % 20;
}

void output_heater(int on)
{
    note(6 + on);
}

void Output(int *lamp)
{
    note(8 + *lamp);
    end_iteration();
}

int main(void)
{
    ActivateKettle();
}
