/* The module ActivationRecord: calls that slide the window of registers. A record is no more than
 * the place of its call, which says how far the window slid and who was called. */
#ifndef FRP_VM_ACTIVATION_RECORD_H
#define FRP_VM_ACTIVATION_RECORD_H

#include "frp_vm_code_record.h"
#include "frp_vm_memory.h"
#include "frp_vm_register.h"

/* Returns the callee's enter. Every call slides, so there are never more records than registers. */
FRP_VM_INLINE const uint8_t *frp_vm_push(FrpVm *vm, const uint8_t *call) {
    const uint8_t *callee = frp_vm_far_target(call);
    if (vm->base + FRP_VM_A(call) + frp_vm_window_size(callee) > vm->register_count) {
        frp_vm_err(vm, FRP_VM_TOO_DEEP);
    } else {
        vm->returns[vm->depth++] = call;
        vm->base += FRP_VM_A(call);
    }
    return callee;
}

/* Returns the call. The result stays in the first register, and the others lose their pointers. */
FRP_VM_INLINE const uint8_t *frp_vm_pop(FrpVm *vm) {
    const uint8_t *call = vm->returns[--vm->depth];
    uint32_t r;
    for (r = 1; r < frp_vm_window_size(frp_vm_far_target(call)); r++) {
        frp_vm_release(vm, r);
    }
    vm->base -= FRP_VM_A(call);
    return call;
}

#endif
