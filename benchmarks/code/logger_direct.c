/* The logger written directly in C, managing the devices' power itself. */
#include "Logger.h"
#include "numbers.h"

void ActivateLogger(void)
{
    SMALL_ENUM { RESTING, WARMING, MEASURING, SENDING } state = RESTING;
    Logger_Report report = {0.0f, 0.0f, 0.0f};
    int urgent;
    Int shown;
    Small waited = 0;
    uint32_t sent = 0;
    for (;;) {
        Input(&urgent);
        shown = (Int)sent;
        if (state == RESTING) {
            Output(&shown);
            if (urgent || ++waited >= 5) {
                state = WARMING;
                waited = 0;
                initialize_gps();
            }
        } else if (state == WARMING) {
            Output(&shown);
            if (++waited >= 3) {
                state = MEASURING;
                initialize_thermometer();
            }
        } else if (state == MEASURING) {
            const Logger_Tuple2_Float_Float place = input_gps();
            report.latitude = place._0;
            report.longitude = place._1;
            report.celsius = input_thermometer();
            Output(&shown);
            state = SENDING;
            terminate_gps();
            terminate_thermometer();
            initialize_radio();
        } else {
            shown = (Int)++sent;
            output_radio(report);
            Output(&shown);
            state = RESTING;
            waited = 0;
            terminate_radio();
        }
    }
}
