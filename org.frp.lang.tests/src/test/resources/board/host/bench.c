/* Runs the drivers, or a whole firmware, against the model of the chip. It reads a command a line:
 * a driver's name with its arguments, or one of those in run_command. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chip.h"
#include "frp_board.h"
#include "frp_io.h"

#undef main

/* A project holds only some of these. */
#pragma weak firmware_main
#pragma weak frp_vector_28
#pragma weak frp_vector_214
#pragma weak frp_vector_216

int firmware_main(void);
void frp_system_start(void);
void frp_vector_28(void);
void frp_vector_214(void);
void frp_vector_216(void);

#ifdef WITH_ALL_DRIVERS
#include "driver_calls.h"
#endif

static int is_booted;
static long ticks_to_run;

uint32_t frp_interrupts_off(void) {
    uint32_t were_on = (uint32_t)chip_interrupts_on;
    chip_interrupts_on = 0;
    return were_on;
}

void frp_interrupts_restore(uint32_t were_on) {
    chip_interrupts_on |= (int)were_on;
}

static void tick(void) {
    int is_millisecond = chip_peek(0x88002, 2) == 0x00C0 && chip_peek(0x88006, 2) == 5999;
    if (!(chip_peek(0x88000, 2) & 1) || !is_millisecond || !chip_is_enabled(28, 4)) {
        chip_violation("no tick would end this sleep", 0);
        exit(1);
    }
    frp_vector_28();
}

static void transmit(void) {
    while ((chip_peek(0x8A002, 1) & 0x04) && chip_is_enabled(216, 214)) {
        frp_vector_216();
    }
}

static void receive(unsigned byte) {
    int has_error = chip_peek(0x8A004, 1) & 0x38;
    if ((chip_peek(0x8A002, 1) & 0x50) == 0x50 && chip_is_enabled(214, 214) && !has_error) {
        chip_poke(0x8A005, 1, byte);
        frp_vector_214();
    }
}

/* "PA7" */
static int place_of(const char *pin) {
    static const char ports[] = "0123456789ABCDEFGHJ";
    return (int)(strchr(ports, pin[1]) - ports) * 8 + pin[2] - '0';
}

static void run_command(char *const *words) {
    long long a = strtoll(words[1], NULL, 0), b = strtoll(words[2], NULL, 0);
    if (!strcmp(words[0], "pins")) {
        chip_print_pins();
    } else if (!strcmp(words[0], "modules")) {
        chip_print_modules();
    } else if (!strcmp(words[0], "sent")) {
        transmit();
        chip_print_sent();
    } else if (!strcmp(words[0], "level")) {
        chip_outside_level[place_of(words[1])] = (int)b;
    } else if (!strcmp(words[0], "voltage")) {
        chip_voltage[place_of(words[1])] = (unsigned)b;
    } else if (!strcmp(words[0], "receive")) {
        receive((unsigned)a);
    } else if (!strcmp(words[0], "peek")) {
        printf("%X\n", (unsigned)chip_peek((uint32_t)a, (unsigned)b));
    } else if (!strcmp(words[0], "poke")) {
        chip_poke((uint32_t)a, (unsigned)b, (uint32_t)strtoll(words[3], NULL, 0));
    } else if (!strcmp(words[0], "boot")) {
        is_booted = 1;
        firmware_main();
    } else if (!strcmp(words[0], "wait")) {
        for (ticks_to_run = (long)a; !is_booted && ticks_to_run > 0; ticks_to_run--) {
            tick();
        }
#ifdef WITH_ALL_DRIVERS
    } else if (call_driver(words)) {
        if (!chip_interrupts_on) {
            chip_violation("interrupts were left off", 0);
        }
#endif
    } else {
        printf("violation: no command %s\n", words[0]);
    }
}

/* Until time is to pass for a booted firmware. */
static void run_commands(void) {
    char line[200];
    while (ticks_to_run == 0) {
        char *words[4];
        if (fgets(line, sizeof line, stdin) == NULL) {
            exit(0);
        }
        for (int i = 0; i < 4; i++) {
            static char none[] = "";
            char *word = strtok(i == 0 ? line : NULL, " \n");
            words[i] = word != NULL ? word : none;
        }
        run_command(words);
    }
}

void frp_sleep(void) {
    chip_interrupts_on = 1;
    if (is_booted) {
        run_commands();
        ticks_to_run--;
    }
    transmit();
    tick();
}

void frp_sleep_for_good(void) {
    puts("halted");
    chip_print_pins();
    exit(0);
}

/* An image that a debugger or a flash tool has written starts from reset instead. */
int main(int argc, char **argv) {
    chip_reset();
    if (argc < 2 || strcmp(argv[1], "reset")) {
        chip_run_loader();
    }
    frp_system_start();
    chip_interrupts_on = 1;
    run_commands();
    return 1;
}
