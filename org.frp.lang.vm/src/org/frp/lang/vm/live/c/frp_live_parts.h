/* What the parts of the live firmware ask of each other. Numbers travel with their low byte first. */
#ifndef FRP_LIVE_PARTS_H
#define FRP_LIVE_PARTS_H

#include "frp_live.h"

#define FRP_LIVE_VERSION 1
#define FRP_LIVE_BODY 255u

/* The first byte of a frame's body. */
enum {
    FRP_LIVE_ASK = 1,
    FRP_LIVE_BEGIN,
    FRP_LIVE_DATA,
    FRP_LIVE_READ,
    FRP_LIVE_TYPE,
    FRP_LIVE_LEAVE,
    FRP_LIVE_STATUS = 0x81,
    FRP_LIVE_CONTENT,
    FRP_LIVE_REPORT
};

static inline uint32_t frp_live_load(const uint8_t *at) {
    return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

static inline void frp_live_store(uint8_t *at, uint32_t word) {
    int i;
    for (i = 0; i < 4; i++) {
        at[i] = (uint8_t)(word >> 8 * i);
    }
}

/* ---- The board's serial driver, under other names, with longer queues ---- */

#define FRP_LINE_QUEUE 1024u

void frp_line_start(uint32_t baud);
void frp_line_stop(void);
int frp_line_read(void);

/* The bytes that wait to be sent. */
unsigned frp_line_backlog(void);

/* ---- Frames, among the program's own bytes ---- */

/* Gives each whole frame that has arrived to obey. */
void frp_live_receive(void (*obey)(const uint8_t *body, unsigned size));
void frp_live_send(const uint8_t *body, unsigned size);

/* From a frame until a while after the last one, or until the computer leaves. */
int frp_live_is_attached(void);
void frp_live_detach(void);

/* Gives the program a byte as if the port had received it. */
void frp_live_type(uint8_t byte);

/* ---- Kept values ---- */

void frp_live_keep_in(uint32_t *words, uint32_t count);

/* Empties the store, and runs the machine's step so that it saves. */
void frp_live_save(FrpVm *vm);

/* Prepares for a program's start. */
void frp_live_offer(int are_values_offered);

/* How many values that start has missed, then the keys of as many as there is room for. */
const uint8_t *frp_live_missed(uint32_t *size);

/* ---- Reports ---- */

void frp_live_open_report(void);
void frp_live_report_word(uint32_t word);
void frp_live_close_report(void);

/* From the open report on, iterations count from 0, for the program with this ticket. */
void frp_live_report_for(uint32_t ticket);

/* Sends the reports that have waited, if the line has room. */
void frp_live_send_reports(void);

#endif
