/* The TPU and MTU channels in PWM modes 1 and 2. A waveform is found by counting through it. */
#include <stdio.h>

#include "chip.h"

typedef struct Timer {
    const char *name;
    uint32_t tstr;
    unsigned start_bit;
    uint32_t tcr, tmdr, tior[2], tcnt, tgr[4];
} Timer;

static const Timer timers[] = {
    {"TPU0", 0x88100, 0, 0x88110, 0x88111, {0x88112, 0x88113}, 0x88116, {0x88118, 0x8811A, 0x8811C, 0x8811E}},
    {"TPU3", 0x88100, 3, 0x88140, 0x88141, {0x88142, 0x88143}, 0x88146, {0x88148, 0x8814A, 0x8814C, 0x8814E}},
    {"TPU4", 0x88100, 4, 0x88150, 0x88151, {0x88152, 0}, 0x88156, {0x88158, 0x8815A, 0, 0}},
    {"MTU1", 0x88680, 1, 0x88780, 0x88781, {0x88782, 0}, 0x88786, {0x88788, 0x8878A, 0, 0}},
    {"MTU3", 0x88680, 6, 0x88600, 0x88602, {0x88604, 0x88605}, 0x88610, {0x88618, 0x8861A, 0x88624, 0x88626}},
    {"MTU4", 0x88680, 7, 0x88601, 0x88603, {0x88606, 0x88607}, 0x88612, {0x8861C, 0x8861E, 0x88628, 0x8862A}},
};

#define TOER 0x8860A
#define COUNTS_A_READ 7

enum { A, B, C, D, NEVER };

static const struct Output {
    int place;
    unsigned function;
    const Timer *timer;
    int letter;
} outputs[] = {
    {2 * 8 + 1, 3, &timers[1], A}, {2 * 8 + 0, 1, &timers[3], A}, {2 * 8 + 2, 3, &timers[1], C},
    {2 * 8 + 3, 3, &timers[1], D}, {2 * 8 + 4, 1, &timers[5], A}, {2 * 8 + 5, 3, &timers[2], A},
    {3 * 8 + 2, 3, &timers[0], C}, {3 * 8 + 3, 3, &timers[0], D}, {12 * 8 + 6, 1, &timers[4], C},
};

static int is_counting(const Timer *timer) {
    return chip_peek(timer->tstr, 1) >> timer->start_bit & 1;
}

static int clearing_letter(const Timer *timer) {
    static const int letters[] = {NEVER, A, B, NEVER, NEVER, C, D, NEVER};
    return letters[chip_peek(timer->tcr, 1) >> 5];
}

static uint32_t period(const Timer *timer) {
    int letter = clearing_letter(timer);
    return letter == NEVER ? 0x10000 : chip_peek(timer->tgr[letter], 2) + 1;
}

unsigned timer_register_width(uint32_t address) {
    for (const Timer *t = timers; t != END(timers); t++) {
        if (address == t->tstr || address == t->tcr || address == t->tmdr || address == t->tior[0] ||
            address == t->tior[1] || address == TOER) {
            return 1;
        }
        if (address == t->tcnt || address == t->tgr[A] || address == t->tgr[B] ||
            address == t->tgr[C] || address == t->tgr[D]) {
            return 2;
        }
    }
    return 0;
}

void timer_reset(void) {
    chip_poke(TOER, 1, 0xC0);
    for (const Timer *timer = timers; timer != END(timers); timer++) {
        for (int letter = A; letter <= D && timer->tgr[letter] != 0; letter++) {
            chip_poke(timer->tgr[letter], 2, 0xFFFF);
        }
    }
}

void timer_before_read(uint32_t address) {
    for (const Timer *timer = timers; timer != END(timers); timer++) {
        if (address == timer->tcnt && is_counting(timer)) {
            chip_poke(address, 2, (chip_peek(address, 2) + COUNTS_A_READ) % period(timer));
        }
    }
}

static int is_connected(int place) {
    return chip_peek(0x8C060 + (unsigned)place / 8, 1) >> place % 8 & 1;
}

/* The register whose match ends an output's pulse, if the pulse starts with the period. */
static uint32_t pulse_end(const struct Output *output) {
    int is_mode_1 = chip_peek(output->timer->tmdr, 1) == 2;
    return output->timer->tgr[output->letter + is_mode_1];
}

void timer_before_write(uint32_t address, uint32_t value) {
    for (const Timer *timer = timers; timer != END(timers); timer++) {
        if ((address == timer->tcr || address == timer->tmdr) && is_counting(timer)) {
            chip_violation("the timer runs", address);
        }
    }
    if (address == 0x88606 && !(chip_peek(TOER, 1) & 2)) {
        chip_violation("TIOR before TOER", address);
    }
    if (address == TOER && (value & 0xC0) != 0xC0) {
        chip_violation("reserved bits", address);
    }
    for (const struct Output *output = outputs; output != END(outputs); output++) {
        uint32_t count = chip_peek(output->timer->tcnt, 2);
        if (is_connected(output->place) && address == pulse_end(output) && value < count &&
            count <= chip_peek(address, 2) && count > COUNTS_A_READ) {
            chip_violation("this period's match is missed", address);
        }
    }
}

void timer_print_running(void) {
    for (const Timer *timer = timers; timer != END(timers); timer++) {
        if (is_counting(timer)) {
            printf(" %s", timer->name);
        }
    }
}

static unsigned action(const Timer *timer, int letter) {
    return chip_peek(timer->tior[letter / 2], 1) >> 4 * (letter % 2) & 15;
}

static int after_match(const Timer *timer, int letter, uint32_t count, int level) {
    int levels[] = {level, 0, 1, !level};
    return count == chip_peek(timer->tgr[letter], 2) ? levels[action(timer, letter) & 3] : level;
}

/* Both figures are in cycles of the 48 MHz clock. */
static void print_waveform(const Timer *timer, int letter) {
    unsigned mode = chip_peek(timer->tmdr, 1);
    unsigned divider = 1u << 2 * (chip_peek(timer->tcr, 1) & 0x1F);
    int initial = action(timer, letter) >> 2 & 1;
    int level = initial;
    unsigned high = 0;
    int is_usable = mode == 2 ? letter % 2 == 0 : mode == 3 && letter != clearing_letter(timer);
    if (!is_counting(timer) || !is_usable || (action(timer, letter) & 3) == 0 || divider > 64) {
        printf("no-output");
        return;
    }
    for (uint32_t step = 0; step < 2 * period(timer); step++) {
        uint32_t count = step % period(timer);
        high += step >= period(timer) && level;
        level = after_match(timer, letter, count, level);
        if (mode == 2) {
            level = after_match(timer, letter + 1, count, level);
        } else if (count == period(timer) - 1) {
            level = initial;
        }
    }
    printf("pwm:%u/%u", high * divider, (unsigned)period(timer) * divider);
}

int timer_print_output(int place, unsigned function) {
    for (const struct Output *output = outputs; output != END(outputs); output++) {
        if (output->place == place && output->function == function) {
            print_waveform(output->timer, output->letter);
            return 1;
        }
    }
    return 0;
}
