/* Somebody comes and goes while the room warms and cools. Prints a digest of every call. */
#include "FanController.h"
#include "digest.h"

void initialize_human(void) { note(1); }
void terminate_human(void) { note(2); }
void initialize_tmp(void) { note(3); }
void terminate_tmp(void) { note(4); }
void initialize_fan(void) { note(5); }
void terminate_fan(void) { note(6); }
int input_human(void) { return step % 500 < 300; }
float input_tmp(void) { return 25.0f + (float)(step % 140) / 28.0f; }

void output_fan(int on)
{
    note(7 + on);
    end_iteration();
}

int main(void) { ActivateFanController(); }
