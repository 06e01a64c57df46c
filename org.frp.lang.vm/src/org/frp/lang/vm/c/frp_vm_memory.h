/* The module Memory: a pool of blocks of tagged words, which counts references. */
#ifndef FRP_VM_MEMORY_H
#define FRP_VM_MEMORY_H

#include "frp_vm_data.h"

#define FRP_VM_BLOCK_SLOTS 8

typedef struct FrpVmBlock {
    /* 0 if it is free. */
    uint32_t references;
    uint32_t payloads[FRP_VM_BLOCK_SLOTS];
    uint8_t tags[FRP_VM_BLOCK_SLOTS];
    uint16_t size;
    /* Links the blocks that are being freed, so that a long list needs no deep stack. */
    uint16_t next;
} FrpVmBlock;

/* Keeps the first error of an instruction. */
FRP_VM_INLINE uint32_t frp_vm_err(FrpVm *vm, FrpVmStatus error) {
    if (vm->status == FRP_VM_OK) {
        vm->status = error;
    }
    return 0;
}

/* The lowest free block, full of zeros, with one reference: the caller's. */
uint32_t frp_vm_allocate(FrpVm *vm, uint32_t size);

/* Both leave alone a word that is no pointer. */
void frp_vm_increment_reference_count(FrpVm *vm, FrpVmOid oid);
void frp_vm_decrement_reference_count(FrpVm *vm, FrpVmOid oid);

FrpVmOid frp_vm_read_slot(const FrpVm *vm, uint32_t block, uint32_t slot);
void frp_vm_write_slot(FrpVm *vm, uint32_t block, uint32_t slot, FrpVmOid oid);

#endif
