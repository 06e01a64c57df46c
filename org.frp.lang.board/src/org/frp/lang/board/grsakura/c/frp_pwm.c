/* Hardware PWM on the TPU and the MTU. A pin goes high when its timer's counter clears, and low
 * when the counter reaches the pin's compare register. */
#include "frp_board.h"
#include "frp_rx63n.h"

#define TOER 0x8860Au
#define TOER_OE4A 0x02u

/* TCR: the register whose match clears the counter. The low bits choose PCLK / 1, 4, 16 or 64. */
#define CLEAR_BY_A 0x20u
#define CLEAR_BY_B 0x40u
#define CLEAR_BY_C 0xA0u

/* TMDR: in mode 1 a pair of registers drives one pin; in mode 2 each register drives its own. */
#define MODE_1 2u
#define MODE_2 3u

/* TIOR: what a match of the first (A, C) and the second (B, D) register of a pair does. */
#define RISE 6u
#define FALL 5u
#define ON_MATCH(first, second) ((second) << 4 | (first))

#define LOWEST_HERTZ 12u
#define HIGHEST_HERTZ 100000u

/* More than the counter can advance between a read of it and the next write. */
#define WRITE_MARGIN 32u

typedef struct Unit {
    uint32_t tstr;
    uint8_t stop_bit;
    uint8_t pin_function;
} Unit;

typedef struct Timer {
    uint8_t unit, start_mask, clear, mode;
    uint32_t tcr, tmdr, tcnt, period;
    uint32_t tior; /* TIOR or TIORH; TIORL follows it */
    uint8_t actions[2];
} Timer;

typedef struct Channel {
    uint8_t pin, timer;
    uint32_t compare;
} Channel;

enum { TPU, MTU };
enum { TPU0, TPU3, TPU4, MTU1, MTU3, MTU4 };

static const Unit units[] = {{0x88100, 13, 3}, {0x88680, 9, 1}};

static const Timer timers[] = {
    [TPU0] = {TPU, 0x01, CLEAR_BY_A, MODE_2, 0x88110, 0x88111, 0x88116, 0x88118, 0x88112,
              {ON_MATCH(RISE, 0), ON_MATCH(FALL, FALL)}},
    [TPU3] = {TPU, 0x08, CLEAR_BY_B, MODE_2, 0x88140, 0x88141, 0x88146, 0x8814A, 0x88142,
              {ON_MATCH(FALL, RISE), ON_MATCH(FALL, FALL)}},
    [TPU4] = {TPU, 0x10, CLEAR_BY_A, MODE_1, 0x88150, 0x88151, 0x88156, 0x88158, 0x88152,
              {ON_MATCH(RISE, FALL), 0}},
    [MTU1] = {MTU, 0x02, CLEAR_BY_A, MODE_1, 0x88780, 0x88781, 0x88786, 0x88788, 0x88782,
              {ON_MATCH(RISE, FALL), 0}},
    [MTU3] = {MTU, 0x40, CLEAR_BY_C, MODE_1, 0x88600, 0x88602, 0x88610, 0x88624, 0x88604,
              {0, ON_MATCH(RISE, FALL)}},
    [MTU4] = {MTU, 0x80, CLEAR_BY_A, MODE_1, 0x88601, 0x88603, 0x88612, 0x8861C, 0x88606,
              {ON_MATCH(RISE, FALL), 0}},
};

static const Channel channels[] = {
@pwm channels@
};

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

/* A bit for each started pin, by its number. */
static uint16_t timer_users[COUNT(timers)];
static uint16_t unit_users[COUNT(units)];

/* The counts in a period, less one. */
static uint16_t last_counts[COUNT(timers)];

static const Channel *channel_of(int pin) {
    unsigned i;
    for (i = 0; i < COUNT(channels); i++) {
        if (channels[i].pin == pin) {
            return &channels[i];
        }
    }
    return 0;
}

static int is_started(const Channel *channel) {
    return channel != 0 && (timer_users[channel->timer] >> channel->pin & 1u);
}

static void start_timer(unsigned index, uint32_t hertz) {
    const Timer *timer = &timers[index];
    unsigned divider = 0;
    uint32_t counts;
    unsigned i;
    while ((counts = ((PCLK_HERTZ >> 2 * divider) + hertz / 2) / hertz) > 0x10000u) {
        divider++;
    }
    last_counts[index] = (uint16_t)(counts - 1);
    if (index == MTU4) {
        frp_change_bits(TOER, TOER_OE4A, 1); /* must precede TIOR */
    }
    frp_write8(timer->tcr, (uint8_t)(timer->clear | divider));
    frp_write8(timer->tmdr, timer->mode);
    for (i = 0; i < COUNT(timer->actions); i++) {
        if (timer->actions[i] != 0) {
            frp_write8(timer->tior + i, timer->actions[i]);
        }
    }
    frp_write16(timer->tcnt, 0);
    frp_write16(timer->period, last_counts[index]);
    frp_change_bits(units[timer->unit].tstr, timer->start_mask, 1);
}

void frp_pwm_start(int pin, uint32_t hertz, int idle_level) {
    const Channel *channel = channel_of(pin);
    if (channel != 0 && hertz >= LOWEST_HERTZ && hertz <= HIGHEST_HERTZ) {
        uint32_t interrupts = frp_interrupts_off();
        unsigned unit = timers[channel->timer].unit;
        frp_pin_output(pin, idle_level);
        frp_pin_select(pin, units[unit].pin_function);
        frp_run_module(MSTPCRA, units[unit].stop_bit, 1);
        /* Until the first write, the pin that the timer would drive is low nearly throughout. */
        frp_write16(channel->compare, 0);
        if (timer_users[channel->timer] == 0) {
            start_timer(channel->timer, hertz);
        }
        timer_users[channel->timer] |= (uint16_t)(1u << pin);
        unit_users[unit] |= (uint16_t)(1u << pin);
        frp_interrupts_restore(interrupts);
    }
}

void frp_pwm_stop(int pin, int idle_level) {
    const Channel *channel = channel_of(pin);
    uint32_t interrupts = frp_interrupts_off();
    if (is_started(channel)) {
        const Timer *timer = &timers[channel->timer];
        frp_pin_write(pin, idle_level);
        frp_pin_select(pin, 0);
        timer_users[channel->timer] &= (uint16_t) ~(1u << pin);
        unit_users[timer->unit] &= (uint16_t) ~(1u << pin);
        frp_change_bits(units[timer->unit].tstr, timer->start_mask, timer_users[channel->timer]);
        frp_run_module(MSTPCRA, units[timer->unit].stop_bit, unit_users[timer->unit]);
    }
    frp_interrupts_restore(interrupts);
}

/* A compare register that is moved behind the counter before it has matched misses this period,
 * and the pin stays high through all of it. So a shorter pulse waits for the old one to end. */
static void move_compare(const Channel *channel, uint16_t compare) {
    uint32_t tcnt = timers[channel->timer].tcnt;
    uint16_t old = frp_read16(channel->compare);
    uint16_t before = 0;
    int moved = 0;
    while (!moved) {
        uint32_t interrupts = frp_interrupts_off();
        uint16_t count = frp_read16(tcnt);
        int would_miss = compare < old && count + WRITE_MARGIN >= compare && count <= old;
        /* A counter that has wrapped, or stands at 0, is at the best moment that there is. */
        moved = !would_miss || count < before || count == 0;
        if (moved) {
            frp_write16(channel->compare, compare);
        }
        before = count;
        frp_interrupts_restore(interrupts);
    }
}

void frp_pwm_write(int pin, uint32_t duty) {
    const Channel *channel = channel_of(pin);
    uint32_t period, high;
    if (!is_started(channel)) {
        return;
    }
    period = last_counts[channel->timer] + 1u;
    high = duty >= FRP_PWM_MAX ? period : (duty * period + FRP_PWM_MAX / 2) / FRP_PWM_MAX;
    if (high == 0 || high == period) {
        /* The timer cannot make a steady level, so the port does. */
        frp_pin_write(pin, high != 0);
        frp_pin_connect(pin, 0);
    } else {
        move_compare(channel, (uint16_t)(high - 1));
        frp_pin_connect(pin, 1);
    }
}
