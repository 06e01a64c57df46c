/* The board's serial driver, which the link owns. frp_live_frames.c stands in for it towards the
 * program. */
#include "frp_board.h"
#include "frp_live_parts.h"

#undef FRP_SERIAL_QUEUE
#define FRP_SERIAL_QUEUE FRP_LINE_QUEUE
#define frp_serial_start frp_line_start
#define frp_serial_stop frp_line_stop
#define frp_serial_read frp_line_read

#include "frp_serial_driver.h"

unsigned frp_line_backlog(void) {
    return outgoing.added - outgoing.taken;
}
