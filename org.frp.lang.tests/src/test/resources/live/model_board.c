/* A board on the host, with a clock of its own that runs in step with ModelBoard.java. Its serial port
 * moves bytes at its baud rate. Its pins read low.
 *
 * An order is the milliseconds to run for and bytes for the wire. The answer is the milliseconds run
 * and the bytes sent; like a USB adapter, it comes a little after the first of them. */
#include <stdio.h>
#include <stdlib.h>

#include "frp_board.h"
#include "frp_io.h"

#define ADAPTER_MILLIS 8u
#define WIRE 65536u

uint32_t model_baud;
static uint32_t millis, micros, bit_thousandths;
static unsigned allowed, elapsed, first_sent_at;
static uint8_t arriving[WIRE], sent[WIRE];
static unsigned added, taken, sent_count;

static int next_byte(void) {
    int byte = getchar();
    if (byte == EOF) {
        exit(0);
    }
    return byte;
}

static unsigned next_number(void) {
    unsigned high = (unsigned)next_byte();
    return high << 8 | (unsigned)next_byte();
}

static void answer_and_await(void) {
    unsigned count;
    if (allowed > 0) {
        printf("%c%c%c%c", elapsed >> 8, elapsed & 0xFF, sent_count >> 8, sent_count & 0xFF);
        fwrite(sent, 1, sent_count, stdout);
        fflush(stdout);
    }
    elapsed = sent_count = 0;
    allowed = next_number();
    for (count = next_number(); count > 0; count--) {
        arriving[added++ % WIRE] = (uint8_t)next_byte();
    }
}

static void pass(uint32_t duration) {
    for (micros += duration; micros >= 1000; micros -= 1000) {
        if (elapsed >= allowed || (sent_count > 0 && elapsed >= first_sent_at + ADAPTER_MILLIS)) {
            answer_and_await();
        }
        millis++;
        elapsed++;
        for (bit_thousandths += model_baud; bit_thousandths >= 10000; bit_thousandths -= 10000) {
            int byte = model_exchange(taken < added ? arriving[taken++ % WIRE] : -1);
            if (byte >= 0) {
                first_sent_at = sent_count == 0 ? elapsed : first_sent_at;
                sent[sent_count++] = (uint8_t)byte;
            }
        }
    }
}

uint32_t frp_interrupts_off(void) {
    pass(1);
    return 0;
}

void frp_interrupts_restore(uint32_t were_on) {
    (void)were_on;
}

void frp_sleep(void) {
    pass(1000 - micros);
}

uint32_t frp_millis(void) {
    pass(20);
    return millis;
}

void frp_idle(void) {
    frp_sleep();
}

void frp_halt(void) {
    fputs("the board has halted\n", stderr);
    exit(1);
}

void frp_pin_input(int pin, int pull_up) {
    (void)pin, (void)pull_up;
}

void frp_pin_output(int pin, int level) {
    (void)pin, (void)level;
}

int frp_pin_read(int pin) {
    (void)pin;
    return 0;
}

void frp_pin_write(int pin, int level) {
    (void)pin, (void)level;
}

void frp_pwm_start(int pin, uint32_t hertz, int idle_level) {
    (void)pin, (void)hertz, (void)idle_level;
}

void frp_pwm_write(int pin, uint32_t duty) {
    (void)pin, (void)duty;
}

void frp_pwm_stop(int pin, int idle_level) {
    (void)pin, (void)idle_level;
}

void frp_analog_start(int pin) {
    (void)pin;
}

void frp_analog_stop(int pin) {
    (void)pin;
}

int frp_analog_read(int pin) {
    return frp_pin_read(pin);
}
