/* Reports of iterations, gathered into frames. A frame has the program's ticket and the number of its
 * first iteration; then, for each run of equal reports, their count, size and bytes. The computer
 * sees from the numbers what was dropped. */
#include <string.h>

#include "frp_board.h"
#include "frp_live_parts.h"

#define FRAME_HEAD 9u
#define RUN_HEAD 3u
#define LONGEST_RUN 0xFFFFu

/* Milliseconds for which reports gather. */
#define GATHERING 20u

/* Reports join only a queue as short as this. So the program's own output always finds the room
 * that ordinary firmware has, and never waits for them. */
#define SHORT_QUEUE 128u

static uint8_t report[FRP_LIVE_BODY - FRAME_HEAD - RUN_HEAD];
static unsigned report_size; /* beyond the array, if it does not fit */

static uint8_t frame[FRP_LIVE_BODY] = {FRP_LIVE_REPORT};
static unsigned frame_size; /* 0 while nothing has gathered */
static uint8_t *run;
static unsigned run_length;
static uint32_t ticket, iteration, begun_at;

static int try_to_send(void) {
    if (!frp_live_is_attached() || frp_line_backlog() > SHORT_QUEUE) {
        return 0;
    }
    frp_live_send(frame, frame_size);
    return 1;
}

static void send_or_drop(void) {
    if (frame_size > 0) {
        try_to_send();
    }
    frame_size = 0;
}

void frp_live_send_reports(void) {
    if (frame_size > 0 && frp_millis() - begun_at >= GATHERING && try_to_send()) {
        frame_size = 0;
    }
}

void frp_live_open_report(void) {
    report_size = 0;
}

/* Seven bits to a byte, with the sign in the lowest, so that small numbers are short. */
void frp_live_report_word(uint32_t word) {
    uint32_t rest = word << 1 ^ (0u - (word >> 31));
    do {
        if (report_size >= sizeof report) {
            report_size = sizeof report + 1;
            return;
        }
        report[report_size++] = (uint8_t)(rest > 0x7Fu ? rest | 0x80u : rest);
    } while ((rest >>= 7) != 0);
}

static void begin_run(void) {
    if (frame_size + RUN_HEAD + report_size > sizeof frame) {
        send_or_drop();
    }
    if (frame_size == 0) {
        frp_live_store(frame + 1, ticket);
        frp_live_store(frame + 5, iteration);
        frame_size = FRAME_HEAD;
        begun_at = frp_millis();
    }
    run = frame + frame_size;
    run[2] = (uint8_t)report_size;
    memcpy(run + RUN_HEAD, report, report_size);
    frame_size += RUN_HEAD + report_size;
    run_length = 0;
}

void frp_live_close_report(void) {
    if (report_size > sizeof report) {
        report_size = 0; /* which tells the computer that it was too long */
    }
    if (ticket == 0 || !frp_live_is_attached()) {
        send_or_drop();
    } else {
        if (frame_size == 0 || run_length == LONGEST_RUN || run[2] != report_size ||
            memcmp(run + RUN_HEAD, report, report_size) != 0) {
            begin_run();
        }
        run_length++;
        run[0] = (uint8_t)run_length;
        run[1] = (uint8_t)(run_length >> 8);
    }
    iteration++;
}

void frp_live_report_for(uint32_t new_ticket) {
    send_or_drop();
    ticket = new_ticket;
    iteration = 0;
}
