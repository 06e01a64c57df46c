/* avr_cycles IMAGE.bin START CLIENT... runs an ATmega328P in simavr. It prints the digest, then the cycles spent from
 * the address START on, outside the functions at the addresses CLIENT and whatever they call. Addresses are hexadecimal.
 * libsimavr is under the GPL, so this program is for measuring only. */
#include <simavr/sim_avr.h>
#include <simavr/sim_io.h>
#include <stdio.h>
#include <stdlib.h>

enum { FLASH_BYTES = 32768, GPIOR0 = 0x3E, DIGEST_BYTES = 4 };

static const avr_cycle_count_t patience = 4000000000u;
static uint32_t digest;
static int digest_bytes;

static void on_digest(avr_t *chip, avr_io_addr_t address, uint8_t byte, void *unused)
{
    (void)chip, (void)address, (void)unused;
    digest = digest << 8 | byte;
    digest_bytes++;
}

int main(int argc, char **argv)
{
    static uint8_t image[FLASH_BYTES], is_client[FLASH_BYTES];
    FILE *file = argc > 3 ? fopen(argv[1], "rb") : NULL;
    if (file == NULL) {
        fputs("usage: avr_cycles IMAGE.bin START CLIENT...\n", stderr);
        return 2;
    }
    const size_t size = fread(image, 1, sizeof image, file);
    const unsigned long start = strtoul(argv[2], NULL, 16);
    for (int i = 3; i < argc; i++) {
        is_client[strtoul(argv[i], NULL, 16) % FLASH_BYTES] = 1;
    }
    avr_t *chip = avr_make_mcu_by_name("atmega328p");
    avr_init(chip);
    avr_loadcode(chip, image, (uint32_t)size, 0);
    avr_register_io_write(chip, GPIOR0, on_digest, NULL);

    unsigned long long counted = 0;
    avr_flashaddr_t resume = (avr_flashaddr_t)start; /* where counting goes on, or 0 while it does */
    while (digest_bytes < DIGEST_BYTES) {
        if (chip->pc == resume) {
            resume = 0;
        }
        if (resume == 0 && is_client[chip->pc % FLASH_BYTES]) {
            const uint8_t *stack = &chip->data[chip->data[R_SPL] | chip->data[R_SPH] << 8];
            resume = (avr_flashaddr_t)(stack[1] << 8 | stack[2]) * 2;
        }
        const avr_cycle_count_t before = chip->cycle;
        if (avr_run(chip) != cpu_Running || before > patience) {
            fprintf(stderr, "%s stopped or hangs, at %#x\n", argv[1], (unsigned)chip->pc);
            return 1;
        }
        counted += resume == 0 ? chip->cycle - before : 0;
    }
    printf("%lu %llu\n", (unsigned long)digest, counted);
    return 0;
}
