/* Drives the machine for the tests. FILE holds images, each after its size.
 *   driver state FILE         prints each one's verdict, or its state as Snapshot.vdmsl lists it
 *   driver mutate FILE COUNT  verifies so many mutants of them, and runs those that pass */
#include "frp_vm_code_record.h"
#include "frp_vm_instruction.h"
#include "frp_vm_memory.h"
#include "frp_vm_register.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

/* The machine once more, without its short cuts. */
#define FRP_VM_PORTABLE
#define frp_vm_start portable_start
#define frp_vm_step portable_step
#include "frp_vm_run.c"
#undef frp_vm_start
#undef frp_vm_step

#define MOST_IMAGES 4096
#define MOST_IMPORTS 64
#define MOST_STEPS 200000
#define MOST_BYTES (1 << 20)

typedef struct {
    uint8_t *bytes;
    size_t size;
} Image;

static FrpVmFunction functions[MOST_IMPORTS];
static FrpVmHost host = {functions, 0, NULL};

/* Each import reverses its words, and so touches them all. */
static void reverse(uint32_t *words, uint32_t count) {
    for (uint32_t i = 0; i < (count + 1) / 2; i++) {
        uint32_t word = words[i];
        words[i] = words[count - 1 - i];
        words[count - 1 - i] = word;
    }
}

#define EIGHT(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7)
#define EACH_IMPORT(X) EIGHT(X, 00) EIGHT(X, 01) EIGHT(X, 02) EIGHT(X, 03) EIGHT(X, 04) EIGHT(X, 05) EIGHT(X, 06) EIGHT(X, 07)
#define DEFINE(n) static void call##n(uint32_t *words) { reverse(words, functions[n].words); }
#define NAME(n) call##n,
EACH_IMPORT(DEFINE)
static void (*const calls[MOST_IMPORTS])(uint32_t *) = {EACH_IMPORT(NAME)};

/* Gives the host what a sound image imports. */
static void offer(const uint8_t *image) {
    const uint8_t *words = image + FRP_VM_AT_CODE +
                           frp_vm_read32(image + FRP_VM_AT_INSTRUCTIONS) * FRP_VM_INSTRUCTION_BYTES +
                           frp_vm_read32(image + FRP_VM_AT_CONSTANTS) * 4;
    host.count = frp_vm_read16(image + FRP_VM_AT_IMPORTS);
    assert(host.count <= MOST_IMPORTS);
    const char *name = (const char *)words + 4 * host.count;
    for (size_t i = 0; i < host.count; i++) {
        const char *signature = name + strlen(name) + 1;
        functions[i] = (FrpVmFunction){name, signature, calls[i], frp_vm_read32(words + 4 * i)};
        name = signature + strlen(signature) + 1;
    }
}

static void *copy(const void *bytes, size_t size) {
    return memcpy(malloc(size), bytes, size);
}

/* Each part gets memory of its own, so that the sanitizer sees its ends. */
static void load(FrpVm *vm, const uint8_t *image, size_t bytes) {
    void *block = malloc(bytes);
    assert(frp_vm_load(vm, image, &host, block, bytes - 1) == FRP_VM_TOO_LARGE);
    assert(frp_vm_load(vm, image, &host, block, bytes) == FRP_VM_OK);
    vm->functions = copy(vm->functions, frp_vm_read16(image + FRP_VM_AT_IMPORTS) * sizeof *vm->functions);
    vm->returns = copy(vm->returns, vm->register_count * sizeof *vm->returns);
    vm->registers = copy(vm->registers, vm->register_count * FRP_VM_FIELDS * sizeof *vm->registers);
    vm->blocks = copy(vm->blocks, vm->block_count * sizeof *vm->blocks);
    vm->store = copy(vm->store, vm->store_words * sizeof *vm->store);
    free(block);
}

static void unload(FrpVm *vm) {
    free(vm->functions);
    free(vm->returns);
    free(vm->registers);
    free(vm->blocks);
    free(vm->store);
}

static void print(int is_there, long long value) {
    printf("%lld, ", is_there ? value : -1);
}

static void print_state(FrpVm *vm, FrpVmStatus (*step)(FrpVm *)) {
    for (int run = 0; run < 2; run++) {
        FrpVmStatus status = step(vm);
        print(status != FRP_VM_OK, (int)status - FRP_VM_NOT_AN_INTEGER + 1);
        print(status != FRP_VM_OK, vm->at);
    }
    print(1, vm->tags);
    print(1, vm->untags);
    for (uint32_t *r = vm->registers, n = vm->register_count; r < vm->registers + n; r++) {
        uint32_t valid = r[FRP_VM_VALID * n];
        print(valid & FRP_VM_HAS_OID, r[FRP_VM_PAYLOAD * n] * 4LL + (valid >> FRP_VM_TAG_SHIFT));
        print(!(valid & FRP_VM_NO_I), r[FRP_VM_I * n]);
        print(valid & FRP_VM_HAS_F, r[FRP_VM_F * n]);
        print(valid & FRP_VM_HAS_C, r[FRP_VM_I * n]);
    }
    for (uint32_t p = 0; p < vm->block_count; p++) {
        if (vm->blocks[p].references != 0) {
            print(1, p);
            print(1, vm->blocks[p].references);
            for (uint32_t slot = 0; slot < vm->blocks[p].size; slot++) {
                print(1, frp_vm_read_slot(vm, p, slot).payload * 4LL + frp_vm_read_slot(vm, p, slot).tag);
            }
        }
    }
    for (uint32_t address = 0; address < vm->store_words; address++) {
        print(1, vm->store[address]);
    }
}

static void state(Image image) {
    FrpVmVerdict verdict;
    FrpVm vm;
    offer(image.bytes);
    FrpVmStatus status = frp_vm_verify(image.bytes, image.size, &host, MOST_STEPS, &verdict);
    if (status == FRP_VM_TOO_SLOW && verdict.steps == FRP_VM_UNBOUNDED) {
        status = frp_vm_verify(image.bytes, image.size, &host, FRP_VM_UNBOUNDED, &verdict);
    }
    if (status != FRP_VM_OK) {
        printf("%lu: %s\n", (unsigned long)verdict.at, frp_vm_describe(status));
        return;
    }
    for (int portable = 0; portable < 2; portable++) {
        load(&vm, image.bytes, verdict.bytes);
        print_state(&vm, portable ? portable_step : frp_vm_step);
        printf(portable ? "\n" : "| ");
        unload(&vm);
    }
}

static uint32_t below(size_t limit) {
    static uint64_t seed = 1;
    seed = seed * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)((seed >> 32) % limit);
}

static Image mutant(Image original) {
    Image image = {NULL, below(50) == 0 ? below(original.size) : original.size};
    uint8_t *bytes = image.bytes = copy(original.bytes, image.size);
    size_t count = image.size / FRP_VM_INSTRUCTION_BYTES;
    for (uint32_t changes = count == 0 ? 0 : 1 + below(3); changes > 0; changes--) {
        uint8_t *one = bytes + below(count) * FRP_VM_INSTRUCTION_BYTES;
        switch (below(7)) {
        case 0: bytes[below(image.size)] ^= (uint8_t)(1 << below(8)); break;
        case 1: bytes[below(image.size)] = (uint8_t)below(256); break;
        case 2: one[0] = (uint8_t)below(FRP_VM_OPCODES); break;
        case 3: one[2 + 2 * below(3)] += (uint8_t)(below(5) - 2); break;
        case 4: memset(one + 4 + 2 * below(2), below(2) ? 0xFF : 0, 2); break;
        case 5: bytes[below(count < 4 ? count : 16) * 2] += (uint8_t)(below(5) - 2); break;
        default: memmove(one, bytes + below(count) * FRP_VM_INSTRUCTION_BYTES, FRP_VM_INSTRUCTION_BYTES);
        }
    }
    if (count > 0 && below(50) != 0) {
        uint32_t sum = frp_vm_checksum(bytes, image.size - 4);
        for (size_t i = 0; i < 4; i++) {
            bytes[image.size - 4 + i] = (uint8_t)(sum >> 8 * i);
        }
    }
    return image;
}

/* One instruction at a time, to hold the verifier to its bound. */
static FrpVmStatus run_counting(FrpVm *vm, const uint8_t *pc, uint32_t bound) {
    vm->base = vm->depth = 0;
    vm->status = FRP_VM_OK;
    for (uint32_t steps = 0; pc != NULL; steps++) {
        assert(steps < bound);
        pc = frp_vm_execute(vm, pc);
    }
    assert(vm->status != FRP_VM_TOO_DEEP);
    return vm->status;
}

static int passes(Image image) {
    FrpVmVerdict verdict;
    FrpVm quick, slow;
    if (frp_vm_verify(image.bytes, image.size, &host, MOST_STEPS, &verdict) != FRP_VM_OK ||
        verdict.bytes > MOST_BYTES) {
        return 0;
    }
    load(&quick, image.bytes, verdict.bytes);
    load(&slow, image.bytes, verdict.bytes);
    assert(run_counting(&slow, slow.start, verdict.steps) == frp_vm_start(&quick));
    for (int i = 0; i < 3; i++) {
        assert(run_counting(&slow, slow.step, verdict.steps) == frp_vm_step(&quick));
    }
    assert(memcmp(quick.store, slow.store, quick.store_words * sizeof *quick.store) == 0);
    unload(&quick);
    unload(&slow);
    return 1;
}

int main(int count, char **arguments) {
    static Image images[MOST_IMAGES];
    FILE *file = fopen(arguments[2], "rb");
    size_t known = 0;
    uint8_t size[4];
    while (fread(size, sizeof size, 1, file) == 1) {
        assert(known < MOST_IMAGES);
        images[known].size = frp_vm_read32(size);
        images[known].bytes = malloc(images[known].size);
        assert(fread(images[known].bytes, images[known].size, 1, file) == 1);
        known++;
    }
    if (count < 4) {
        for (size_t i = 0; i < known; i++) {
            state(images[i]);
        }
        return 0;
    }
    long mutants = atol(arguments[3]), ran = 0;
    for (long i = 0; i < mutants; i++) {
        Image original = images[below(known)], image = mutant(original);
        offer(original.bytes);
        ran += passes(image);
        free(image.bytes);
    }
    printf("%ld refused, %ld ran\n", mutants - ran, ran);
    return 0;
}

const char *__asan_default_options(void) {
    return "detect_leaks=0";
}
