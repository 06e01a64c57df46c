#include "frp_vm_memory.h"

/* An image has fewer blocks than this. */
#define NO_BLOCK 0xFFFFu

uint32_t frp_vm_allocate(FrpVm *vm, uint32_t size) {
    FrpVmBlock *block;
    if (vm->blocks_in_use == vm->block_count) {
        return frp_vm_err(vm, FRP_VM_HEAP_FULL);
    }
    while (vm->blocks[vm->lowest_free].references != 0) {
        vm->lowest_free++;
    }
    block = &vm->blocks[vm->lowest_free];
    memset(block, 0, sizeof *block);
    block->references = 1;
    block->size = (uint16_t)size;
    vm->blocks_in_use++;
    return vm->lowest_free++;
}

void frp_vm_increment_reference_count(FrpVm *vm, FrpVmOid oid) {
    if (frp_vm_is_pointer(oid)) {
        vm->blocks[oid.payload].references++;
    }
}

/* Drops a reference, and returns the list of blocks that have lost their last. */
static uint32_t drop(FrpVm *vm, FrpVmOid oid, uint32_t dead) {
    if (!frp_vm_is_pointer(oid) || --vm->blocks[oid.payload].references != 0) {
        return dead;
    }
    vm->blocks[oid.payload].next = (uint16_t)dead;
    return oid.payload;
}

void frp_vm_decrement_reference_count(FrpVm *vm, FrpVmOid oid) {
    uint32_t dead = drop(vm, oid, NO_BLOCK);
    while (dead != NO_BLOCK) {
        uint32_t block = dead, slot;
        dead = vm->blocks[block].next;
        for (slot = 0; slot < vm->blocks[block].size; slot++) {
            dead = drop(vm, frp_vm_read_slot(vm, block, slot), dead);
        }
        vm->blocks_in_use--;
        if (block < vm->lowest_free) {
            vm->lowest_free = block;
        }
    }
}

FrpVmOid frp_vm_read_slot(const FrpVm *vm, uint32_t block, uint32_t slot) {
    return frp_vm_tagged(vm->blocks[block].payloads[slot], vm->blocks[block].tags[slot]);
}

void frp_vm_write_slot(FrpVm *vm, uint32_t block, uint32_t slot, FrpVmOid oid) {
    FrpVmOid old = frp_vm_read_slot(vm, block, slot);
    frp_vm_increment_reference_count(vm, oid);
    vm->blocks[block].payloads[slot] = oid.payload;
    vm->blocks[block].tags[slot] = (uint8_t)oid.tag;
    frp_vm_decrement_reference_count(vm, old);
}
