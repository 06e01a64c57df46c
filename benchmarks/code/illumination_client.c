/* Days and nights, with a visitor now and then. Prints a digest of every call. */
#include "Illumination.h"
#include "digest.h"

void initialize_light(void) { note(1); }
void terminate_light(void) { note(2); }
void initialize_presence(void) { note(3); }
void terminate_presence(void) { note(4); }
void initialize_lamp(void) { note(5); }
void terminate_lamp(void) { note(6); }
void output_lamp(Int level) { note(level); }
void Input(Int *time) { *time = (Int)step * 20; }

Int input_light(void)
{
    note(7);
    return step % 20000 < 8000 ? 60 : 10;
}

int input_presence(void)
{
    note(8);
    return step % 3500 < 200;
}

void Output(int *armed)
{
    note(*armed);
    end_iteration();
}

int main(void) { ActivateIllumination(); }
