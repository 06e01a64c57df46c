/* A frame is F5 C1, the body's size and its complement, the body, and the body's CRC-32. Other bytes
 * are the program's own; while a computer is attached, they can only be noise. */
#include <string.h>

#include "frp_byte_queue.h"
#include "frp_io.h"
#include "frp_live_parts.h"

#define FIRST 0xF5u
#define SECOND 0xC1u
#define HEAD 4u
#define TAIL 4u

/* Milliseconds without a byte, after which no more of a frame is expected. */
#define SILENCE 100u
/* Milliseconds without a frame, after which the computer is taken to be gone. */
#define ABSENCE 5000u

typedef enum { NO_FRAME, PART_OF_FRAME, WHOLE_FRAME } Finding;

static uint8_t held[HEAD + FRP_LIVE_BODY + TAIL];
static unsigned held_count;
static uint32_t last_byte_at, last_frame_at;
static int is_attached;

static ByteQueue for_program;
static unsigned users;

static Finding examine(void) {
    if (held[0] != FIRST || (held_count > 1 && held[1] != SECOND) ||
        (held_count > 3 && (held[2] ^ held[3]) != 0xFFu)) {
        return NO_FRAME;
    }
    if (held_count < HEAD || held_count < HEAD + held[2] + TAIL) {
        return PART_OF_FRAME;
    }
    return frp_vm_checksum(held + HEAD, held[2]) == frp_live_load(held + HEAD + held[2])
               ? WHOLE_FRAME
               : NO_FRAME;
}

static void forget(unsigned count) {
    held_count -= count;
    memmove(held, held + count, held_count);
}

/* A frame may begin within a damaged one. */
static void skip_to_next_start(void) {
    unsigned count = 0;
    do {
        if (!is_attached) {
            frp_live_type(held[count]);
        }
    } while (++count < held_count && held[count] != FIRST);
    forget(count);
}

static void digest(void (*obey)(const uint8_t *, unsigned), int is_silent) {
    while (held_count > 0) {
        Finding finding = examine();
        if (finding == WHOLE_FRAME) {
            is_attached = 1;
            last_frame_at = frp_millis();
            obey(held + HEAD, held[2]);
            forget(HEAD + held[2] + TAIL);
        } else if (finding == NO_FRAME || is_silent) {
            skip_to_next_start();
        } else {
            return;
        }
    }
}

/* It takes no more than a queue's worth, so that a flood cannot hold the loop up. */
void frp_live_receive(void (*obey)(const uint8_t *body, unsigned size)) {
    uint32_t now = frp_millis();
    unsigned count;
    int byte;
    if (now - last_frame_at > ABSENCE) {
        is_attached = 0;
    }
    for (count = 0; count < FRP_LINE_QUEUE && (byte = frp_line_read()) >= 0; count++) {
        held[held_count++] = (uint8_t)byte;
        last_byte_at = now;
        digest(obey, 0);
    }
    if (now - last_byte_at > SILENCE) {
        digest(obey, 1);
    }
}

static void write_all(const uint8_t *bytes, unsigned count) {
    while (count-- > 0) {
        frp_serial_write(*bytes++);
    }
}

void frp_live_send(const uint8_t *body, unsigned size) {
    uint8_t head[HEAD] = {FIRST, SECOND, (uint8_t)size, (uint8_t)~size};
    uint8_t tail[TAIL];
    frp_live_store(tail, frp_vm_checksum(body, size));
    write_all(head, HEAD);
    write_all(body, size);
    write_all(tail, TAIL);
}

int frp_live_is_attached(void) {
    return is_attached;
}

void frp_live_detach(void) {
    is_attached = 0;
}

/* ---- The port as the program sees it. What it writes goes straight to the driver. ---- */

void frp_live_type(uint8_t byte) {
    if (users > 0) {
        add(&for_program, byte);
    }
}

void frp_serial_start(uint32_t baud) {
    (void)baud;
    if (users++ == 0) {
        for_program.taken = for_program.added;
    }
}

void frp_serial_stop(void) {
    users -= users > 0;
}

int frp_serial_read(void) {
    uint32_t interrupts = frp_interrupts_off();
    int byte = is_empty(&for_program) ? -1 : take(&for_program);
    frp_interrupts_restore(interrupts);
    return byte;
}
