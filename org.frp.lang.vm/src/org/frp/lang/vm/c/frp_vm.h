/* The virtual machine, as firmware sees it: verify an image, load it, start it, and step it. */
#ifndef FRP_VM_H
#define FRP_VM_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Of the image format and the instruction set. */
#define FRP_VM_VERSION 1
/* The steps of code that has no bound. As a limit, it lets such code pass. */
#define FRP_VM_UNBOUNDED UINT32_C(0xFFFFFFFF)

typedef enum {
    FRP_VM_OK,
    /* Why an image is refused. */
    FRP_VM_NOT_AN_IMAGE,
    FRP_VM_WRONG_VERSION,
    FRP_VM_DAMAGED,
    FRP_VM_BAD_INSTRUCTION,
    FRP_VM_BAD_REGISTER,
    FRP_VM_BAD_JUMP,
    FRP_VM_BAD_ADDRESS,
    FRP_VM_MISSING_FUNCTION,
    FRP_VM_TOO_SLOW,
    FRP_VM_TOO_LARGE,
    /* Why a run stops. Compiled programs meet none of these. */
    FRP_VM_NOT_AN_INTEGER,
    FRP_VM_NOT_A_NUMBER,
    FRP_VM_NOT_A_CHARACTER,
    FRP_VM_NOT_A_REFERENCE,
    FRP_VM_OUT_OF_RANGE,
    FRP_VM_HEAP_FULL,
    FRP_VM_TOO_DEEP,
    FRP_VM_FAILED
} FrpVmStatus;

/* C that an image may call. It finds its arguments in so many words, and leaves its results there. */
typedef struct {
    const char *name;
    const char *signature;
    void (*call)(uint32_t *words);
    uint32_t words;
} FrpVmFunction;

/* A table of functions, and the table to search after it, or NULL. */
typedef struct FrpVmHost {
    const FrpVmFunction *functions;
    size_t count;
    const struct FrpVmHost *next;
} FrpVmHost;

/* Arithmetic on 64 bits. */
extern const FrpVmHost frp_vm_wide;
/* The functions of math.h, and then frp_vm_wide. */
extern const FrpVmHost frp_vm_math;

typedef struct {
    /* The number of the instruction at fault. */
    uint32_t at;
    /* The name of the function that the host lacks, within the image; else NULL. */
    const char *missing;
    /* The size of the block that frp_vm_load needs. */
    uint32_t bytes;
    /* The most instructions that frp_vm_start or frp_vm_step runs. */
    uint32_t steps;
} FrpVmVerdict;

typedef struct {
    /* What outlives an iteration. Between two runs, firmware may read and write it. */
    uint32_t *store;
    uint32_t store_words;
    /* The number of the instruction at which a run stopped with an error. */
    uint32_t at;

    /* The rest is the machine's own. */
    const uint8_t *code, *constants, *start, *step;
    uint32_t constant_count;
    void (**functions)(uint32_t *);
    const uint8_t **returns;
    uint32_t *registers;
    uint32_t register_count, base, depth;
    struct FrpVmBlock *blocks;
    uint32_t block_count, blocks_in_use, lowest_free;
    uint32_t tags, untags;
    FrpVmStatus status;
    int only_integers;
} FrpVm;

/* Checks any bytes, at any alignment, and writes only the verdict. */
FrpVmStatus frp_vm_verify(const uint8_t *image, size_t size, const FrpVmHost *host,
                          uint32_t most_steps, FrpVmVerdict *verdict);

/* Sets a machine up for an image that frp_vm_verify has accepted with this host. The store is all
 * zeros, and nothing runs yet. The image stays where it is, and must not change. The block is
 * aligned for a pointer. If it is too small, nothing is written. */
FrpVmStatus frp_vm_load(FrpVm *vm, const uint8_t *image, const FrpVmHost *host, void *block,
                        size_t bytes);

/* Gives the store its initial values. A live image leaves alone those that are marked as kept. */
FrpVmStatus frp_vm_start(FrpVm *vm);

/* Runs one iteration, with all its hooks. */
FrpVmStatus frp_vm_step(FrpVm *vm);

/* The CRC-32 of zlib. An image ends with that of the bytes before. */
uint32_t frp_vm_checksum(const uint8_t *bytes, size_t size);

/* A few words for a person. */
const char *frp_vm_describe(FrpVmStatus status);

#ifdef __cplusplus
}
#endif

#endif
