/* Checks the code of an image whose parts are known to lie within it. */
#ifndef FRP_VM_VERIFIER_H
#define FRP_VM_VERIFIER_H

#include "frp_vm.h"

/* The parts of an image. */
typedef struct {
    const uint8_t *code, *constants, *import_words;
    const char *names;
    uint32_t instructions, constant_count, imports, registers, blocks, store_words, start, step;
} FrpVmImage;

/* Sets the verdict's steps, or the place of the fault. */
FrpVmStatus frp_vm_verify_code(const FrpVmImage *image, FrpVmVerdict *verdict);

#endif
