#include "chip.h"

#include <stdio.h>

#include "frp_io.h"

#define BASE 0x80000u

static const char port_names[] = "0123456789ABCDEFGHJ";

typedef struct Range {
    uint32_t first, last;
    unsigned width;
} Range;

static const Range registers[] = {
    {0x80006, 0x80006, 2},
    {0x80010, 0x80014, 4}, {0x80020, 0x80020, 4}, {0x80024, 0x80028, 2}, {0x8002A, 0x8002A, 1},
    {0x80032, 0x80033, 1}, {0x800A2, 0x800A2, 1}, {0x800A6, 0x800A6, 1}, {0x803FE, 0x803FE, 2},
    {0x87010, 0x870FD, 1}, {0x87202, 0x8721F, 1}, {0x87300, 0x873FD, 1}, {0x88000, 0x88006, 2},
    {0x89000, 0x89000, 1}, {0x89004, 0x89004, 2}, {0x89020, 0x8903A, 2}, {0x8A000, 0x8A007, 1},
    {0x8C000, 0x8C012, 1}, {0x8C020, 0x8C032, 1}, {0x8C040, 0x8C052, 1}, {0x8C060, 0x8C072, 1},
    {0x8C0C0, 0x8C0D2, 1}, {0x8C11F, 0x8C11F, 1}, {0x8C140, 0x8C1D3, 1},
};

static const struct Module {
    const char *name;
    uint32_t first, last, stop_register;
    unsigned stop_bit;
} modules[] = {
    {"CMT0", 0x88000, 0x8800F, 0x80010, 15}, {"TPU", 0x88100, 0x8816F, 0x80010, 13},
    {"MTU", 0x88600, 0x888FF, 0x80010, 9},   {"S12AD", 0x89000, 0x890FF, 0x80010, 17},
    {"SCI0", 0x8A000, 0x8A01F, 0x80014, 31},
};

int chip_outside_level[PLACES];
unsigned chip_voltage[PLACES];
int chip_interrupts_on;

static uint8_t memory[0x10000];
static int conversion_polls;
static uint8_t sent[4096];
static size_t sent_count;

uint32_t chip_peek(uint32_t address, unsigned width) {
    uint32_t value = 0;
    while (width-- > 0) {
        value = value << 8 | memory[address - BASE + width];
    }
    return value;
}

void chip_poke(uint32_t address, unsigned width, uint32_t value) {
    for (unsigned i = 0; i < width; i++) {
        memory[address - BASE + i] = (uint8_t)(value >> 8 * i);
    }
}

void chip_reset(void) {
    chip_poke(0x80010, 4, 0x46FFFFFF);
    chip_poke(0x80014, 4, 0xFFFFFFFF);
    chip_poke(0x8C11F, 1, 0x80);
    chip_poke(0x8A004, 1, 0x84);
    chip_poke(0x80006, 2, 0x0001);
    chip_poke(0x8002A, 1, 0x01);
    for (int place = 0; place < PLACES; place++) {
        chip_outside_level[place] = FLOATING;
    }
    timer_reset();
}

void chip_run_loader(void) {
    chip_poke(0x80006, 2, 0x0003); /* the external bus */
    chip_poke(0x80028, 2, 0x0F00); /* the PLL, running and selected */
    chip_poke(0x8002A, 1, 0x00);
    chip_poke(0x80020, 4, 0x21021211);
    chip_poke(0x80026, 2, 0x0400);
    chip_poke(0x80010, 4, 0x46FF7FFF); /* CMT0, counting */
    chip_poke(0x88000, 2, 0x0001);
    chip_poke(0x87203, 1, 0x10); /* the interrupts of CMT0 and USB */
    chip_poke(0x87204, 1, 0x08);
    chip_poke(0x8C061, 1, 0x50); /* P14 and P16 for USB */
    chip_poke(0x8C140 + 12, 1, 0x11);
    chip_poke(0x8C140 + 14, 1, 0x11);
    chip_poke(0x8C065, 1, 0x08); /* P53 for the bus clock */
}

/* Port D, and the strobes on P50, P52 and P53. */
static int is_on_bus(int place) {
    return (chip_peek(0x80006, 2) & 2) && (place / 8 == 13 || place == 40 || place == 42 || place == 43);
}

void chip_violation(const char *rule, uint32_t address) {
    printf("violation: %s at %X\n", rule, (unsigned)address);
}

static int bit(uint32_t first_port, int place) {
    return chip_peek(first_port + (unsigned)place / 8, 1) >> place % 8 & 1;
}

static unsigned function(int place) {
    return chip_peek(0x8C140 + (unsigned)place, 1);
}

static int is_running(const struct Module *module) {
    return !(chip_peek(module->stop_register, 4) >> module->stop_bit & 1);
}

int chip_is_enabled(unsigned vector, unsigned priority_index) {
    return bit(0x87200, (int)vector) && chip_peek(0x87300 + priority_index, 1) > 0;
}

static int may_access(uint32_t address, unsigned width) {
    int exists = timer_register_width(address) == width;
    for (const Range *range = registers; range != END(registers); range++) {
        exists |= address >= range->first && address <= range->last && width == range->width &&
                  address % width == 0;
    }
    if (!exists) {
        chip_violation("no register of that width", address);
    }
    for (const struct Module *module = modules; module != END(modules); module++) {
        if (address >= module->first && address <= module->last && !is_running(module)) {
            chip_violation("the module is stopped", address);
        }
    }
    return exists;
}

static uint32_t port_levels(int port) {
    uint32_t levels = 0;
    for (int place = port * 8; place < port * 8 + 8; place++) {
        int level = bit(0x8C000, place) ? bit(0x8C020, place) : chip_outside_level[place];
        if (level == FLOATING) {
            level = bit(0x8C0C0, place);
        }
        levels |= (uint32_t)(level && !is_on_bus(place) && !(function(place) & 0x80)) << place % 8;
    }
    return levels;
}

static void finish_conversion(void) {
    for (int channel = 0; channel < 14; channel++) {
        int place = channel < 8 ? 4 * 8 + channel : 13 * 8 + channel - 8;
        if (chip_peek(0x89004, 2) >> channel & 1) {
            if (function(place) != 0x80 || bit(0x8C000, place) || bit(0x8C0C0, place)) {
                chip_violation("the pin is no analog input", (uint32_t)place);
            }
            chip_poke(0x89020 + 2u * (unsigned)channel, 2, chip_voltage[place]);
        }
    }
    chip_poke(0x89000, 1, chip_peek(0x89000, 1) & 0x7F);
}

uint32_t chip_read(uint32_t address, unsigned width) {
    if (!may_access(address, width)) {
        return 0;
    }
    if (address >= 0x8C040 && address <= 0x8C052) {
        return port_levels((int)(address - 0x8C040));
    }
    if (address == 0x89000 && --conversion_polls == 0) {
        finish_conversion();
    }
    timer_before_read(address);
    uint32_t value = chip_peek(address, width);
    if (address == 0x8A004) {
        chip_poke(address, 1, value | 0x04); /* a byte takes one poll to leave */
    }
    return value;
}

static const char *broken_rule(uint32_t address, uint32_t value) {
    uint32_t protection = chip_peek(0x803FE, 2);
    uint32_t pwpr = chip_peek(0x8C11F, 1);
    int is_module_stop = address == 0x80010 || address == 0x80014;
    if (address == 0x803FE) {
        return value >> 8 == 0xA5 ? NULL : "no key";
    }
    if (address == 0x80006 && value >> 8 != 0x5A) {
        return "no key";
    }
    if ((address == 0x80028 || address == 0x800A6) && chip_peek(0x8002A, 1) == 0) {
        return "the PLL runs";
    }
    if (address < 0x80100) {
        return protection & (is_module_stop || address == 0x80006 ? 2 : 1) ? NULL : "write-protected";
    }
    if (address == 0x8C11F && (pwpr & 0x80) && ((pwpr ^ value) & 0x40)) {
        return "PFSWE is locked";
    }
    if (address >= 0x8C140) {
        int place = (int)(address - 0x8C140);
        return !(pwpr & 0x40) ? "write-protected" : bit(0x8C060, place) ? "PMR is set" : NULL;
    }
    int is_format = address == 0x8A000 || address == 0x8A001 || address == 0x8A007;
    if (is_format && (chip_peek(0x8A002, 1) & 0x30)) {
        return "the serial port runs";
    }
    if (address == 0x8A003 && !((chip_peek(0x8A002, 1) & 0x20) && (chip_peek(0x8A004, 1) & 4))) {
        return "the transmitter is off or busy";
    }
    return NULL;
}

void chip_write(uint32_t address, unsigned width, uint32_t value) {
    if (!may_access(address, width)) {
        return;
    }
    if (broken_rule(address, value) != NULL) {
        chip_violation(broken_rule(address, value), address);
        return;
    }
    timer_before_write(address, value);
    if (address == 0x803FE || address == 0x80006) {
        value &= 0xFF;
    } else if (address == 0x89000 && (value & 0x80)) {
        conversion_polls = 3;
    } else if (address == 0x8A003) {
        sent[sent_count++ % sizeof sent] = (uint8_t)value;
        chip_poke(0x8A004, 1, chip_peek(0x8A004, 1) & ~4u);
    } else if (address == 0x8A004) {
        value = chip_peek(address, 1) & (value | ~0x38u);
    }
    chip_poke(address, width, value);
}

static void print_peripheral(int place) {
    unsigned clocks_a_bit = chip_peek(0x8A007, 1) & 0x10 ? 16 : 32;
    unsigned divisor = (clocks_a_bit << 2 * (chip_peek(0x8A000, 1) & 3)) * (chip_peek(0x8A001, 1) + 1);
    if (function(place) == 0x0A && (place == 16 || place == 17)) {
        int is_on = chip_peek(0x8A002, 1) & (place == 16 ? 0x20 : 0x10);
        printf("%s:%u", place == 16 ? "txd" : "rxd", is_on ? 48000000 / divisor : 0);
    } else if (!timer_print_output(place, function(place))) {
        printf("function-%X", function(place));
    }
}

/* Only those that are not plain inputs. */
void chip_print_pins(void) {
    const char *separator = "";
    for (int place = 0; place < PLACES; place++) {
        int is_analog = function(place) & 0x80;
        if (is_on_bus(place) || bit(0x8C000, place) || bit(0x8C060, place) || bit(0x8C0C0, place) || is_analog) {
            printf("%sP%c%d=", separator, port_names[place / 8], place % 8);
            separator = " ";
            if (is_on_bus(place)) {
                printf("bus");
            } else if (bit(0x8C060, place)) {
                print_peripheral(place);
            } else if (bit(0x8C000, place)) {
                printf(bit(0x8C020, place) ? "high" : "low");
            } else {
                printf(is_analog ? "analog" : "pullup");
            }
        }
    }
    puts("");
    if (chip_peek(0x803FE, 2) != 0 || chip_peek(0x8C11F, 1) != 0x80) {
        chip_violation("left unprotected", 0);
    }
}

void chip_print_modules(void) {
    printf("running:");
    for (const struct Module *module = modules; module != END(modules); module++) {
        if (is_running(module)) {
            printf(" %s", module->name);
        }
    }
    timer_print_running();
    puts("");
}

void chip_print_sent(void) {
    for (size_t i = 0; i < sent_count && i < sizeof sent; i++) {
        printf(sent[i] >= ' ' && sent[i] <= '~' ? "%c" : "<%d>", sent[i]);
    }
    puts("");
    sent_count = 0;
}
