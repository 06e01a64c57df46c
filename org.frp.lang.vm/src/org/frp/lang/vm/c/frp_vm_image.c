/* Takes an image apart, finds its functions in the host, and lays a machine out for it. */
#include "frp_vm_code_record.h"
#include "frp_vm_memory.h"
#include "frp_vm_register.h"
#include "frp_vm_verifier.h"

#define WORD_BYTES 4
/* So that no size in bytes overflows. */
#define MOST_WORDS (UINT32_C(1) << 28)

uint32_t frp_vm_checksum(const uint8_t *bytes, size_t size) {
    uint32_t nibbles[16], sum = UINT32_MAX;
    unsigned i, bit;
    for (i = 0; i < 16; i++) {
        for (nibbles[i] = i, bit = 0; bit < 4; bit++) {
            nibbles[i] = nibbles[i] >> 1 ^ (nibbles[i] & 1 ? UINT32_C(0xEDB88320) : 0);
        }
    }
    while (size-- > 0) {
        sum ^= *bytes++;
        sum = sum >> 4 ^ nibbles[sum & 15];
        sum = sum >> 4 ^ nibbles[sum & 15];
    }
    return ~sum;
}

static void read_header(const uint8_t *bytes, FrpVmImage *image) {
    image->imports = frp_vm_read16(bytes + FRP_VM_AT_IMPORTS);
    image->registers = frp_vm_read16(bytes + FRP_VM_AT_REGISTERS);
    image->blocks = frp_vm_read16(bytes + FRP_VM_AT_BLOCKS);
    image->store_words = frp_vm_read32(bytes + FRP_VM_AT_STORE);
    image->instructions = frp_vm_read32(bytes + FRP_VM_AT_INSTRUCTIONS);
    image->constant_count = frp_vm_read32(bytes + FRP_VM_AT_CONSTANTS);
    image->start = frp_vm_read32(bytes + FRP_VM_AT_START);
    image->step = frp_vm_read32(bytes + FRP_VM_AT_STEP);
}

static void find_parts(const uint8_t *bytes, FrpVmImage *image) {
    image->code = bytes + FRP_VM_AT_CODE;
    image->constants = image->code + (size_t)image->instructions * FRP_VM_INSTRUCTION_BYTES;
    image->import_words = image->constants + (size_t)image->constant_count * WORD_BYTES;
    image->names = (const char *)image->import_words + (size_t)image->imports * WORD_BYTES;
}

static uint32_t bytes_needed(const FrpVmImage *image) {
    return (uint32_t)(image->imports * sizeof(void (*)(uint32_t *)) +
                      image->registers * (sizeof(const uint8_t *) + FRP_VM_FIELDS * WORD_BYTES) +
                      image->blocks * sizeof(FrpVmBlock) + image->store_words * WORD_BYTES);
}

static const char *after(const char *text) {
    return text + strlen(text) + 1;
}

/* The signature follows the name. */
static const FrpVmFunction *find(const FrpVmHost *host, const char *name) {
    size_t i;
    for (; host != NULL; host = host->next) {
        for (i = 0; i < host->count; i++) {
            const FrpVmFunction *function = &host->functions[i];
            if (strcmp(function->name, name) == 0 && strcmp(function->signature, after(name)) == 0) {
                return function;
            }
        }
    }
    return NULL;
}

static FrpVmStatus check_imports(const FrpVmImage *image, const char *end, const FrpVmHost *host,
                                 FrpVmVerdict *verdict) {
    const char *name;
    uint32_t texts = 0, i;
    for (name = image->names; name != end; name++) {
        texts += *name == 0;
    }
    if (texts != 2 * image->imports) {
        return FRP_VM_DAMAGED;
    }
    for (i = 0, name = image->names; i < image->imports; i++, name = after(after(name))) {
        const FrpVmFunction *function = find(host, name);
        if (function == NULL || function->words != frp_vm_read32(image->import_words + i * WORD_BYTES)) {
            verdict->missing = name;
            return FRP_VM_MISSING_FUNCTION;
        }
    }
    return FRP_VM_OK;
}

FrpVmStatus frp_vm_verify(const uint8_t *bytes, size_t size, const FrpVmHost *host,
                          uint32_t most_steps, FrpVmVerdict *verdict) {
    FrpVmImage image;
    FrpVmStatus status;
    verdict->at = verdict->bytes = verdict->steps = 0;
    verdict->missing = NULL;
    if (size < FRP_VM_AT_CODE + WORD_BYTES || memcmp(bytes, "FRPV", FRP_VM_AT_VERSION) != 0) {
        return FRP_VM_NOT_AN_IMAGE;
    }
    if (frp_vm_read16(bytes + FRP_VM_AT_VERSION) != FRP_VM_VERSION) {
        return FRP_VM_WRONG_VERSION;
    }
    size -= WORD_BYTES;
    if (frp_vm_read32(bytes + size) != frp_vm_checksum(bytes, size)) {
        return FRP_VM_DAMAGED;
    }
    read_header(bytes, &image);
    if ((image.store_words | image.instructions | image.constant_count) >= MOST_WORDS) {
        return FRP_VM_TOO_LARGE;
    }
    if (image.instructions * FRP_VM_INSTRUCTION_BYTES + (image.constant_count + image.imports) * WORD_BYTES >
        size - FRP_VM_AT_CODE) {
        return FRP_VM_DAMAGED;
    }
    find_parts(bytes, &image);
    verdict->bytes = bytes_needed(&image);
    status = check_imports(&image, (const char *)bytes + size, host, verdict);
    if (status == FRP_VM_OK) {
        status = frp_vm_verify_code(&image, verdict);
    }
    return status == FRP_VM_OK && verdict->steps > most_steps ? FRP_VM_TOO_SLOW : status;
}

FrpVmStatus frp_vm_load(FrpVm *vm, const uint8_t *bytes, const FrpVmHost *host, void *block,
                        size_t size) {
    FrpVmImage image;
    const char *name;
    uint32_t i;
    read_header(bytes, &image);
    find_parts(bytes, &image);
    if (size < bytes_needed(&image)) {
        return FRP_VM_TOO_LARGE;
    }
    memset(block, 0, bytes_needed(&image));
    memset(vm, 0, sizeof *vm);
    vm->functions = (void (**)(uint32_t *))block;
    vm->returns = (const uint8_t **)(void *)(vm->functions + image.imports);
    vm->registers = (uint32_t *)(void *)(vm->returns + image.registers);
    vm->register_count = image.registers;
    vm->blocks = (FrpVmBlock *)(void *)(vm->registers + FRP_VM_FIELDS * image.registers);
    vm->block_count = image.blocks;
    vm->store = (uint32_t *)(void *)(vm->blocks + image.blocks);
    vm->store_words = image.store_words;
    vm->code = image.code;
    vm->constants = image.constants;
    vm->constant_count = image.constant_count;
    vm->start = frp_vm_target(image.code, (int32_t)image.start + 1);
    vm->step = frp_vm_target(image.code, (int32_t)image.step + 1);
    for (i = 0, name = image.names; i < image.imports; i++, name = after(after(name))) {
        vm->functions[i] = find(host, name)->call;
    }
    vm->only_integers = 1;
    for (i = 0; i < image.instructions; i++) {
        vm->only_integers &= *frp_vm_target(image.code, (int32_t)i) < FRP_VM_OP_REAL;
    }
    return FRP_VM_OK;
}

const char *frp_vm_describe(FrpVmStatus status) {
    static const char *const texts[] = {
        "no error",
        "it is no image",
        "it has another version",
        "it is damaged",
        "an instruction is invalid",
        "a register is outside its window, or counts a loop",
        "a jump or a loop is invalid",
        "an address is outside the store",
        "the host lacks a function",
        "it may take too many steps",
        "it needs too much memory",
        "an operand is no integer",
        "an operand is no number",
        "an operand is no character",
        "an operand is no reference",
        "an index is out of range",
        "the heap is full",
        "the calls are too deep",
        "the code says error"};
    return texts[status];
}
