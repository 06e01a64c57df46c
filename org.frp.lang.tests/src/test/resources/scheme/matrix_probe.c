/* Stands in for the pin driver, as QEMU has no ports: it watches the LED matrix, and presses a
 * switch that bounces. It prints each picture that holds for two scans, and after the tenth, the
 * longest time for which the scan stayed on one row. */
#include "frp_board.h"
#include "frp_rx63n.h"

enum { SIZE = 5, FIRST_ROW = 2, FIRST_COLUMN = 8, PRESS_MS = 100, BOUNCE_MS = 6, PICTURES = 10 };

static unsigned char levels[FRP_PIN_COUNT];
static uint32_t sampled_at, row_lit_at, longest_stay;
static int lit_row = -1, picture, scan_before, reported, pictures;

/* The one pin of five that has a level, or -1. */
static int only(int first, int level) {
    int found = -1;
    for (int i = 0; i < SIZE; i++) {
        if (levels[first + i] == level) {
            if (found >= 0) {
                return -1;
            }
            found = i;
        }
    }
    return found;
}

static void print(const char *text, uint32_t number) {
    char digits[10];
    int count = 0;
    while (*text != '\0') {
        frp_serial_write(*text++);
    }
    do {
        digits[count++] = (char)('0' + number % 10);
    } while ((number /= 10) != 0);
    while (count > 0) {
        frp_serial_write(digits[--count]);
    }
    frp_serial_write('\n');
}

static void end_scan(void) {
    if (picture == scan_before && picture != reported && picture > 11111) {
        reported = picture;
        frp_serial_start(115200);
        print("\npicture ", (uint32_t)picture);
        if (++pictures == PICTURES) {
            print("longest stay ", longest_stay);
        }
    }
    scan_before = picture;
    picture = 0;
}

/* What the pins held when the clock last ticked is what an eye sees. */
static void sample(void) {
    uint32_t now = frp_millis();
    int row = only(FIRST_ROW, 1);
    if (now != sampled_at && row >= 0 && row != lit_row) {
        if (lit_row >= 0 && sampled_at - row_lit_at > longest_stay) {
            longest_stay = sampled_at - row_lit_at;
        }
        lit_row = row;
        row_lit_at = sampled_at;
        picture = picture * 10 + only(FIRST_COLUMN, 0) + 1;
        if (row == SIZE - 1) {
            end_scan();
        }
    }
    sampled_at = now;
}

void frp_pin_write(int pin, int level) {
    sample();
    levels[pin] = level != 0;
}

void frp_pin_output(int pin, int level) {
    frp_pin_write(pin, level);
}

/* Low while pressed, in the second half of each period. */
int frp_pin_read(int pin) {
    uint32_t now = frp_millis();
    int is_bouncing = now > PRESS_MS / 2 && now % (PRESS_MS / 2) < BOUNCE_MS;
    return pin != FRP_SW || (is_bouncing ? now / 2 % 2 : now % PRESS_MS < PRESS_MS / 2);
}

void frp_pin_input(int pin, int pull_up) {
    (void)pin;
    (void)pull_up;
}

void frp_pin_select(int pin, unsigned function) {
    (void)pin;
    (void)function;
}

void frp_pin_connect(int pin, int connected) {
    (void)pin;
    (void)connected;
}
