/* A slow journey, with an urgent report now and then. Prints a digest of every call. */
#include "Logger.h"
#include "digest.h"

void initialize_gps(void) { note(1); }
void terminate_gps(void) { note(2); }
void initialize_thermometer(void) { note(3); }
void terminate_thermometer(void) { note(4); }
void initialize_radio(void) { note(5); }
void terminate_radio(void) { note(6); }
void Input(int *urgent) { *urgent = step % 97 == 0; }

Logger_Tuple2_Float_Float input_gps(void)
{
    const Logger_Tuple2_Float_Float place = {(float)(step % 90), (float)(step % 180)};
    note(7);
    return place;
}

float input_thermometer(void)
{
    note(8);
    return (float)(step % 35);
}

void output_radio(Logger_Report report)
{
    note((int)report.latitude);
    note((int)report.longitude);
    note((int)report.celsius);
}

void Output(Int *sent)
{
    note(*sent);
    end_iteration();
}

int main(void) { ActivateLogger(); }
