/* A platform that does nothing, so that an image holds the machine and none of the board's drivers. */
#include "frp_scheme.h"

void frp_scheme_platform_start(void) {}
void frp_scheme_put(char byte) { (void)byte; }
void frp_scheme_report(const char *cause) { (void)cause; }
uint32_t frp_scheme_millis(void) { return 0; }
void frp_scheme_idle(void) {}
int frp_scheme_pin(FrpSchemePinCall call, int pin, int value) { return (int)call + pin + value; }
