/* Under QEMU's -icount every instruction takes 16 ns, so the millisecond clock counts them. The
 * task gives each slice back at once, through the handler that the timer would enter. */
#include "frp_board.h"
#include "frp_scheduler.h"

#define INSTRUCTIONS_PER_MS 62500u
#define ROUNDS 125000u

void *frp_port_resume(void *context);

static unsigned char memory[512];
static FrpStack stack = {memory, sizeof memory, NULL, NULL, NULL};
static FrpStackTask task;
static FrpInstance instance;
static FrpQueue run_list;

static void yield_for_ever(void) {
    for (;;) {
        __asm__ volatile("int #31");
    }
}

static void nothing(void) {}

static void switch_only(void) {
    stack.saved = frp_port_resume(stack.saved);
}

static void with_timer(void) {
    frp_port_run(&stack, 1000);
}

static void with_scheduler(void) {
    frp_run_slice(&run_list);
}

static uint32_t instructions(void (*volatile round)(void)) {
    uint32_t start = frp_millis();
    for (uint32_t i = 0; i < ROUNDS; i++) {
        round();
    }
    return ((frp_millis() - start) * INSTRUCTIONS_PER_MS + ROUNDS / 2) / ROUNDS;
}

static void show(const char *what, void (*round)(void)) {
    uint32_t count = instructions(round) - instructions(nothing);
    frp_print_text(what);
    frp_print_unsigned(count);
    frp_report("\n");
}

int main(void) {
    frp_serial_start(115200);
    frp_stack_task_init(&task, "yield", &instance, 1, yield_for_ever, &stack, 1000);
    frp_task_issue(&run_list, &task.task);
    frp_run_slice(&run_list);
    show("context switch, there and back             ", switch_only);
    show("with starting and stopping the timer       ", with_timer);
    show("with the scheduler and the stack's guard   ", with_scheduler);
    frp_report("end\n");
    return 0;
}
