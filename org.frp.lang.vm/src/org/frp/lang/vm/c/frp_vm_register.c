#include "frp_vm_register.h"

#include "frp_vm_memory.h"

#define FIELD(name, r) vm->registers[FRP_VM_##name * vm->register_count + vm->base + (r)]

/* An integer 0 if the register has no tagged word. */
static FrpVmOid kept_oid(const FrpVm *vm, uint32_t r) {
    return frp_vm_tagged(FIELD(PAYLOAD, r), FIELD(VALID, r) >> FRP_VM_TAG_SHIFT);
}

/* Whether the register has a word with this tag, whose payload it then puts in a field. */
static int untag(FrpVm *vm, uint32_t r, uint32_t tag, uint32_t *field) {
    if (!(FIELD(VALID, r) & FRP_VM_HAS_OID) || kept_oid(vm, r).tag != tag) {
        return 0;
    }
    vm->untags++;
    *field = FIELD(PAYLOAD, r);
    return 1;
}

static int basic_read_int(FrpVm *vm, uint32_t r) {
    if (FIELD(VALID, r) & FRP_VM_NO_I && untag(vm, r, FRP_VM_INT_TAG, &FIELD(I, r))) {
        FIELD(VALID, r) ^= FRP_VM_NO_I;
    }
    return !(FIELD(VALID, r) & FRP_VM_NO_I);
}

static int basic_read_float(FrpVm *vm, uint32_t r) {
    if (!(FIELD(VALID, r) & FRP_VM_HAS_F) && untag(vm, r, FRP_VM_FLOAT_TAG, &FIELD(F, r))) {
        FIELD(VALID, r) |= FRP_VM_HAS_F;
    }
    return (FIELD(VALID, r) & FRP_VM_HAS_F) != 0;
}

/* Only then may a register keep both. -0.0 is not quite 0, and 2^31 is not INT32_MAX. */
static int same_number(uint32_t i, uint32_t f) {
    return frp_vm_real2float((float)frp_vm_signed(i)) == f && frp_vm_truncate(f) == i &&
           i != FRP_VM_SIGN - 1;
}

uint32_t frp_vm_read_int(FrpVm *vm, uint32_t src) {
    if (vm->status != FRP_VM_OK) {
        return 0;
    }
    if (basic_read_int(vm, src)) {
        return FIELD(I, src);
    }
    if (basic_read_float(vm, src)) {
        uint32_t i = frp_vm_truncate(FIELD(F, src));
        if (same_number(i, FIELD(F, src))) {
            FIELD(VALID, src) ^= FRP_VM_NO_I;
            return FIELD(I, src) = i;
        }
        if (FIELD(F, src) == FRP_VM_SIGN) {
            return 0;
        }
    }
    return frp_vm_err(vm, FRP_VM_NOT_AN_INTEGER);
}

uint32_t frp_vm_read_float(FrpVm *vm, uint32_t src) {
    if (vm->status != FRP_VM_OK) {
        return 0;
    }
    if (!basic_read_float(vm, src)) {
        if (!basic_read_int(vm, src)) {
            return frp_vm_err(vm, FRP_VM_NOT_A_NUMBER);
        }
        FIELD(F, src) = frp_vm_real2float((float)frp_vm_signed(FIELD(I, src)));
        if (same_number(FIELD(I, src), FIELD(F, src))) {
            FIELD(VALID, src) |= FRP_VM_HAS_F;
        }
    }
    return FIELD(F, src);
}

uint32_t frp_vm_read_char(FrpVm *vm, uint32_t src) {
    if (!(FIELD(VALID, src) & FRP_VM_HAS_C) && !untag(vm, src, FRP_VM_CHAR_TAG, &FIELD(I, src))) {
        return frp_vm_err(vm, FRP_VM_NOT_A_CHARACTER);
    }
    FIELD(VALID, src) |= FRP_VM_HAS_C;
    return FIELD(I, src);
}

uint32_t frp_vm_read_pointer(FrpVm *vm, uint32_t src) {
    FrpVmOid oid = kept_oid(vm, src);
    return frp_vm_is_pointer(oid) ? oid.payload : frp_vm_err(vm, FRP_VM_NOT_A_REFERENCE);
}

FrpVmOid frp_vm_read_oid(FrpVm *vm, uint32_t src) {
    uint32_t valid = FIELD(VALID, src);
    if (!(valid & FRP_VM_HAS_OID)) {
        uint32_t tag = !(valid & FRP_VM_NO_I)  ? FRP_VM_INT_TAG
                       : valid & FRP_VM_HAS_F ? FRP_VM_FLOAT_TAG
                                              : FRP_VM_CHAR_TAG;
        vm->tags++;
        FIELD(PAYLOAD, src) = tag == FRP_VM_FLOAT_TAG ? FIELD(F, src) : FIELD(I, src);
        FIELD(VALID, src) = valid | FRP_VM_HAS_OID | tag << FRP_VM_TAG_SHIFT;
    }
    return kept_oid(vm, src);
}

static void replace(FrpVm *vm, uint32_t r, uint32_t valid, uint32_t *field, uint32_t value) {
    if (vm->status == FRP_VM_OK) {
        frp_vm_decrement_reference_count(vm, kept_oid(vm, r));
        FIELD(VALID, r) = valid;
        *field = value;
    }
}

void frp_vm_write_int(FrpVm *vm, uint32_t dst, uint32_t i) {
    replace(vm, dst, 0, &FIELD(I, dst), i);
}

void frp_vm_write_float(FrpVm *vm, uint32_t dst, uint32_t f) {
    replace(vm, dst, FRP_VM_NO_I | FRP_VM_HAS_F, &FIELD(F, dst), f);
}

void frp_vm_write_char(FrpVm *vm, uint32_t dst, uint32_t c) {
    replace(vm, dst, FRP_VM_NO_I | FRP_VM_HAS_C, &FIELD(I, dst), c);
}

void frp_vm_write_oid(FrpVm *vm, uint32_t dst, FrpVmOid oid) {
    uint32_t valid = FRP_VM_NO_I | FRP_VM_HAS_OID | oid.tag << FRP_VM_TAG_SHIFT;
    frp_vm_increment_reference_count(vm, oid);
    replace(vm, dst, valid, &FIELD(PAYLOAD, dst), oid.payload);
}

void frp_vm_move(FrpVm *vm, uint32_t dst, uint32_t src) {
    frp_vm_increment_reference_count(vm, kept_oid(vm, src));
    replace(vm, dst, FIELD(VALID, src), &FIELD(PAYLOAD, dst), FIELD(PAYLOAD, src));
    FIELD(I, dst) = FIELD(I, src);
    FIELD(F, dst) = FIELD(F, src);
}

void frp_vm_release(FrpVm *vm, uint32_t dst) {
    if (frp_vm_is_pointer(kept_oid(vm, dst))) {
        frp_vm_write_int(vm, dst, 0);
    }
}
