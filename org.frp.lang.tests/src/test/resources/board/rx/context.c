/* Two tasks and the loop keep different values in every register, the accumulator and FPSW, while
 * the timer switches between them. It also tries yielding, a critical section and an overflow. */
#include "frp_board.h"
#include "frp_port.h"

#define SLICES 2000
#define SLICE_US 20

/* From registers.S: never returns, and counts in result[0] its rounds and in result[1] its losses. */
void hold_registers(uint32_t seed, uint32_t fpsw, volatile uint32_t *result);

static unsigned char memory[2][512];
static FrpStack stacks[2];
static void (*volatile body)(void);
static volatile uint32_t results[2][2];
static volatile uint32_t progress;

void frp_task_main(void) {
    body();
    for (;;) {
        frp_port_yield();
    }
}

static void round_to_zero(void) {
    hold_registers(0x11110000, 0x101, results[0]);
}

static void round_up(void) {
    hold_registers(0x77770000, 0x102, results[1]);
}

static void yield_twice(void) {
    progress = 1;
    frp_port_yield();
    progress = 2;
}

static void hold_for_five_ticks(void) {
    uint32_t start = frp_millis();
    frp_port_hold();
    while (frp_millis() - start < 5) {
    }
    progress = 3;
    frp_port_release();
    progress = 4;
}

static void spin(void) {
    for (;;) {
    }
}

static void overflow(void) {
    volatile char frame[sizeof memory[1]];
    frame[sizeof frame - 1] = 0;
    frp_port_yield();
    progress = (uint32_t)frame[sizeof frame - 1];
}

static int start(int task, void (*function)(void), unsigned long slice_us) {
    body = function;
    frp_port_prepare(&stacks[task]);
    return frp_port_run(&stacks[task], slice_us);
}

static void show(const char *name, uint32_t value) {
    frp_print_text(name);
    frp_print_text("=");
    frp_print_unsigned(value);
    frp_print_text("\n");
}

static void show_length(const char *name, unsigned long slice_us) {
    uint32_t before;
    frp_wait_since(frp_millis(), 5);
    before = frp_millis();
    start(0, spin, slice_us);
    show(name, frp_millis() - before);
}

int main(void) {
    uint32_t loop_losses = 0;
    frp_serial_start(115200);
    for (int task = 0; task < 2; task++) {
        stacks[task].memory = memory[task];
        stacks[task].size = sizeof memory[task] - 1;
        frp_port_init(&stacks[task]);
    }
    start(0, round_to_zero, SLICE_US);
    start(1, round_up, SLICE_US);
    for (int slice = 0; slice < SLICES; slice++) {
        loop_losses += (uint32_t)frp_port_run(&stacks[slice % 2], SLICE_US + (unsigned)slice % 7);
        loop_losses += (__builtin_rx_mvfc(3) & 0x103) != 0x100;
    }
    show("both-ran", results[0][0] > SLICES && results[1][0] > SLICES);
    show("losses", results[0][1] + results[1][1] + loop_losses);
    start(0, yield_twice, 1000);
    show("yielded-at", progress);
    frp_port_run(&stacks[0], 1000);
    show("resumed-to", progress);
    start(0, hold_for_five_ticks, 100);
    show("held-until", progress);
    show_length("ms-in-2500us", 2500);
    show_length("ms-in-50500us", 50500);
    show("overflow", (uint32_t)start(1, overflow, 1000));
    frp_report("end\n");
    return 0;
}
