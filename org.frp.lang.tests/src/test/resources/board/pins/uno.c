/* uno IMAGE.hex MS < SCRIPT runs an Uno in simavr, and prints what happens at its pins. PinRun.java
 * has both formats. libsimavr is under the GPL, so this program is for tests only. */
#include <simavr/avr_adc.h>
#include <simavr/avr_extint.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_timer.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_hex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CYCLES_A_MICROSECOND = 16, DDRB = 0x24, PORTB = 0x25, GPIOR0 = 0x3E, ADCSRA = 0x7A, UCSR0A = 0xC0, UBRR0 = 0xC4 };

static avr_t *chip;
static unsigned long long cycles_asleep;

static int port_of(int pin) {
    return pin < 8 ? 2 : pin < 14 ? 0 : 1; /* D, B and C */
}

static int bit_of(int pin) {
    return pin < 14 ? pin % 8 : pin - 14;
}

static void print(const char *kind, int number, const char *value) {
    printf("%.3f %s %d %s\n", (double)chip->cycle / CYCLES_A_MICROSECOND, kind, number, value);
}

/* A timer's output, and the bit of the control register that connects it to its pin. */
static struct Output {
    int pin, timer, channel, control, connects, level;
} outputs[] = {{6, '0', 0, 0x44, 0x80, 0},  {5, '0', 1, 0x44, 0x20, 0},  {9, '1', 0, 0x80, 0x80, 0},
               {10, '1', 1, 0x80, 0x20, 0}, {11, '2', 0, 0xB0, 0x80, 0}, {3, '2', 1, 0xB0, 0x20, 0}};

enum { OUTPUTS = sizeof outputs / sizeof *outputs };

static uint32_t all_pins(int first_register) {
    const uint8_t *ports = &chip->data[first_register];
    return ports[6] | (ports[0] & 0x3Fu) << 8 | (ports[3] & 0x3Fu) << 14;
}

static void print_changes(void) {
    static const char *const names[] = {"float", "pullup", "low", "high"};
    static uint32_t were_driven, were_high;
    static int is_converting;
    uint32_t driven = all_pins(DDRB), high = all_pins(PORTB);
    for (const struct Output *each = outputs; each < outputs + OUTPUTS; each++) {
        if ((chip->data[each->control] & each->connects) && (driven >> each->pin & 1)) {
            high = (high & ~(1u << each->pin)) | (uint32_t)each->level << each->pin;
        }
    }
    for (uint32_t left = (driven ^ were_driven) | (high ^ were_high); left != 0; left &= left - 1) {
        int pin = __builtin_ctz(left);
        print("pin", pin, names[(driven >> pin & 1) << 1 | (high >> pin & 1)]);
    }
    were_driven = driven;
    were_high = high;
    if (is_converting != chip->data[ADCSRA] >> 7) {
        is_converting = !is_converting;
        print("converter", 0, is_converting ? "on" : "off");
    }
}

static void on_timer(avr_irq_t *irq, uint32_t level, void *output) {
    (void)irq;
    ((struct Output *)output)->level = level & 1;
}

/* An iteration lasts from its mark to the next one, or until it sleeps for the rest of its period. */
enum { NO_MARK, ITERATION, SETTLE, WAITED };
static unsigned char marks[0x8000];
static avr_cycle_count_t started_at, shortest = ~0u >> 1, longest;
static int is_settling;

static void end_iteration(int is_whole) {
    const avr_cycle_count_t took = chip->cycle - started_at;
    if (started_at != 0) {
        longest = took > longest ? took : longest;
        shortest = is_whole && took < shortest ? took : shortest;
    }
    started_at = 0;
}

static void pass_mark(int mark) {
    if (mark == ITERATION) {
        end_iteration(1);
        started_at = chip->cycle;
    } else if (mark != NO_MARK) {
        is_settling = mark == SETTLE;
    }
}

static uint8_t food[1 << 20];
static unsigned food_given, food_taken;

static uint8_t on_feeding(avr_t *avr, avr_io_addr_t address, void *unused) {
    (void)avr, (void)address, (void)unused;
    return food[food_taken++ % sizeof food];
}

static void on_sleep(avr_t *avr, avr_cycle_count_t cycles) {
    (void)avr;
    if (!is_settling) {
        end_iteration(0);
    }
    print_changes();
    cycles_asleep += cycles + 1;
}

static void on_byte(avr_irq_t *irq, uint32_t byte, void *unused) {
    unsigned divider = (chip->data[UBRR0] | chip->data[UBRR0 + 1] << 8) + 1u;
    char baud[20];
    (void)irq, (void)unused;
    sprintf(baud, "%u", (chip->data[UCSR0A] & 2 ? 2000000 : 1000000) / divider);
    print("sent", (int)byte, baud);
}

/* An outside level must be declared, or the pull-up wins at the next write to the port. */
static void drive(int pin, unsigned level) {
    static avr_ioport_external_t ports[3];
    int name = 'B' + port_of(pin);
    avr_ioport_external_t *port = &ports[port_of(pin)];
    port->name = name;
    port->mask |= 1u << bit_of(pin);
    port->value = (port->value & ~(1u << bit_of(pin))) | level << bit_of(pin);
    avr_ioctl(chip, AVR_IOCTL_IOPORT_SET_EXTERNAL(name), port);
    avr_raise_irq(avr_io_getirq(chip, AVR_IOCTL_IOPORT_GETIRQ(name), bit_of(pin)), level);
}

/* Plays the lines that are due, and asks to be called for the next. */
static avr_cycle_count_t play(avr_t *avr, avr_cycle_count_t now, void *unused) {
    static char kind[20];
    static double ms;
    static int number;
    static unsigned value;
    (void)unused;
    while (ms * 1000 * CYCLES_A_MICROSECOND <= now) {
        if (!strcmp(kind, "level")) {
            drive(number, value);
        } else if (!strcmp(kind, "millivolts")) {
            avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, number - 14), value);
        } else if (!strcmp(kind, "byte")) {
            avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), value);
        } else if (!strcmp(kind, "feed")) {
            food[food_given++ % sizeof food] = (uint8_t)value;
        } else if (*kind != '\0') {
            marks[number] = !strcmp(kind, "iteration") ? ITERATION : !strcmp(kind, "settle") ? SETTLE : WAITED;
        }
        if (scanf("%lf %19s %d %u", &ms, kind, &number, &value) != 4) {
            return 0;
        }
    }
    return (avr_cycle_count_t)(ms * 1000 * CYCLES_A_MICROSECOND) + 1;
}

int main(int argc, char **argv) {
    uint32_t size, start, flags = 0;
    uint8_t *image = argc == 3 ? read_ihex_file(argv[1], &size, &start) : NULL;
    int state = cpu_Running;
    if (image == NULL) {
        return 2;
    }
    chip = avr_make_mcu_by_name("atmega328p");
    avr_init(chip);
    avr_loadcode(chip, image, size, start);
    chip->frequency = CYCLES_A_MICROSECOND * 1000000;
    chip->vcc = chip->avcc = chip->aref = 5000;
    chip->sleep = on_sleep;
    /* Otherwise simavr polls D2 and D3 in every cycle while they are low. */
    avr_extint_set_strict_lvl_trig(chip, 0, 0);
    avr_extint_set_strict_lvl_trig(chip, 1, 0);
    avr_ioctl(chip, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
    avr_irq_register_notify(avr_io_getirq(chip, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_byte, NULL);
    for (struct Output *each = outputs; each < outputs + OUTPUTS; each++) {
        int which = TIMER_IRQ_OUT_COMP + each->channel;
        avr_irq_register_notify(avr_io_getirq(chip, AVR_IOCTL_TIMER_GETIRQ(each->timer), which), on_timer, each);
    }
    avr_register_io_read(chip, GPIOR0, on_feeding, NULL);
    avr_cycle_timer_register(chip, 1, play, NULL);

    unsigned lowest_stack = 0xFFFF;
    avr_cycle_count_t end = strtoull(argv[2], NULL, 10) * 1000 * CYCLES_A_MICROSECOND;
    while (chip->cycle < end && state != cpu_Done && state != cpu_Crashed) {
        pass_mark(marks[chip->pc % sizeof marks] * (state == cpu_Running));
        state = avr_run(chip);
        print_changes();
        /* With interrupts off, the pointer may be half written. */
        unsigned stack = chip->data[R_SPL] | chip->data[R_SPH] << 8;
        if (stack < lowest_stack && (chip->sreg[S_I] || lowest_stack - stack < 3)) {
            lowest_stack = stack;
        }
    }
    print("stack", (int)(chip->ramend - lowest_stack), "bytes");
    print("shortest", (int)shortest, "cycles");
    print("longest", (int)longest, "cycles");
    print("asleep", (int)(cycles_asleep / CYCLES_A_MICROSECOND), "microseconds");
    return state == cpu_Crashed;
}
