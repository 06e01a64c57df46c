#include "frp_vm_instruction.h"

#include "frp_vm_activation_record.h"

#define VALUE(name, value) \
    case FRP_VM_OP_##name: \
        return value;

/* For a branch, whether it is taken. */
static uint32_t on_integers(unsigned opcode, uint32_t x, uint32_t y) {
    switch (opcode) {
        FRP_VM_ON_REGISTERS(VALUE)
        FRP_VM_ON_IMMEDIATE(VALUE)
        FRP_VM_BRANCH_ON_REGISTERS(VALUE)
        FRP_VM_BRANCH_ON_IMMEDIATE(VALUE)
    }
    return 0;
}

static uint32_t on_floats(unsigned opcode, float x, float y) {
    switch (opcode) {
        VALUE(RADD, frp_vm_real2float(x + y))
        VALUE(RSUB, frp_vm_real2float(x - y))
        VALUE(RMUL, frp_vm_real2float(x * y))
        VALUE(RDIV, frp_vm_real2float(x / y))
        VALUE(REQUAL, x == y)
        VALUE(RLESS, x < y)
    }
    return x <= y;
}

/* Whether the instruction may go on: no error so far, and an index below the limit. */
static int within(FrpVm *vm, uint32_t index, uint32_t limit) {
    if (index >= limit) {
        frp_vm_err(vm, FRP_VM_OUT_OF_RANGE);
    }
    return vm->status == FRP_VM_OK;
}

static void store(FrpVm *vm, uint32_t address, uint32_t value) {
    if (within(vm, address, vm->store_words)) {
        vm->store[address] = value;
    }
}

static void apply(FrpVm *vm, unsigned function, uint32_t a, uint32_t b, uint32_t c) {
    uint32_t words[FRP_VM_APPLY_WORDS], i;
    for (i = 0; i < FRP_VM_APPLY_WORDS; i++) {
        words[i] = frp_vm_read_int(vm, (i < 2 ? b : c) + i % 2);
    }
    if (vm->status == FRP_VM_OK) {
        vm->functions[function](words);
        frp_vm_write_int(vm, a, words[0]);
        frp_vm_write_int(vm, a + 1, words[1]);
    }
}

static void alloc(FrpVm *vm, uint32_t dst, uint32_t size) {
    FrpVmOid oid = frp_vm_tagged(frp_vm_allocate(vm, size), FRP_VM_POINTER_TAG);
    if (vm->status == FRP_VM_OK) {
        frp_vm_write_oid(vm, dst, oid);
        frp_vm_decrement_reference_count(vm, oid);
    }
}

/* Whether two registers name a slot. */
static int read_place(FrpVm *vm, uint32_t pointer, uint32_t index, uint32_t *block, uint32_t *slot) {
    *block = frp_vm_read_pointer(vm, pointer);
    *slot = frp_vm_read_int(vm, index);
    return vm->status == FRP_VM_OK && within(vm, *slot, vm->blocks[*block].size);
}

/* The instructions that go on to the next. */
static void compute(FrpVm *vm, const uint8_t *pc) {
    const unsigned opcode = pc[0];
    const uint32_t a = FRP_VM_A(pc), b = FRP_VM_B(pc), c = FRP_VM_C(pc), k = FRP_VM_K(pc);
    uint32_t x, y;
    switch (opcode) {
    case FRP_VM_OP_ERROR: frp_vm_err(vm, FRP_VM_FAILED); break;
    case FRP_VM_OP_MOVE: frp_vm_move(vm, a, b); break;
    case FRP_VM_OP_INT: frp_vm_write_int(vm, a, k); break;
    case FRP_VM_OP_REPEAT: frp_vm_write_int(vm, a, 0); break;
    case FRP_VM_OP_HOST: vm->functions[a](vm->store + k); break;
    case FRP_VM_OP_APPLY: apply(vm, pc[1], a, b, c); break;
    case FRP_VM_OP_LOAD: frp_vm_write_int(vm, a, vm->store[k]); break;
    case FRP_VM_OP_STORE: store(vm, k, frp_vm_read_int(vm, a)); break;
    case FRP_VM_OP_STOREI: store(vm, k, (uint32_t)FRP_VM_SMALL_A(pc)); break;
    case FRP_VM_OP_LOADX:
        x = frp_vm_read_int(vm, b) + c;
        if (within(vm, x, vm->store_words)) {
            frp_vm_write_int(vm, a, vm->store[x]);
        }
        break;
    case FRP_VM_OP_STOREX:
        x = frp_vm_read_int(vm, b) + c;
        store(vm, x, frp_vm_read_int(vm, a));
        break;
    case FRP_VM_OP_CONSTX:
        x = frp_vm_read_int(vm, b) + c;
        if (within(vm, x, vm->constant_count)) {
            frp_vm_write_int(vm, a, frp_vm_read32(vm->constants + x * sizeof x));
        }
        break;
    case FRP_VM_OP_REAL: frp_vm_write_float(vm, a, k); break;
    case FRP_VM_OP_RNEG: frp_vm_write_float(vm, a, frp_vm_read_float(vm, b) ^ FRP_VM_SIGN); break;
    case FRP_VM_OP_TOREAL: frp_vm_write_float(vm, a, frp_vm_read_float(vm, b)); break;
    case FRP_VM_OP_TRUNC: frp_vm_write_int(vm, a, frp_vm_truncate(frp_vm_read_float(vm, b))); break;
    case FRP_VM_OP_BITS: frp_vm_write_int(vm, a, frp_vm_read_float(vm, b)); break;
    case FRP_VM_OP_UNBITS: frp_vm_write_float(vm, a, frp_vm_read_int(vm, b)); break;
    case FRP_VM_OP_LOADR: frp_vm_write_float(vm, a, vm->store[k]); break;
    case FRP_VM_OP_STORER: store(vm, k, frp_vm_read_float(vm, a)); break;
    case FRP_VM_OP_CHR:
        x = frp_vm_read_int(vm, b);
        if (within(vm, x, FRP_VM_LAST_CHAR + 1)) {
            frp_vm_write_char(vm, a, x);
        }
        break;
    case FRP_VM_OP_ORD: frp_vm_write_int(vm, a, frp_vm_read_char(vm, b)); break;
    case FRP_VM_OP_KIND: frp_vm_write_int(vm, a, frp_vm_read_oid(vm, b).tag); break;
    case FRP_VM_OP_ALLOC: alloc(vm, a, b); break;
    case FRP_VM_OP_GET:
        if (read_place(vm, b, c, &x, &y)) {
            frp_vm_write_oid(vm, a, frp_vm_read_slot(vm, x, y));
        }
        break;
    case FRP_VM_OP_PUT:
        if (read_place(vm, a, b, &x, &y)) {
            frp_vm_write_slot(vm, x, y, frp_vm_read_oid(vm, c));
        }
        break;
    default:
        if (opcode >= FRP_VM_OP_RADD) {
            x = frp_vm_read_float(vm, b);
            y = frp_vm_read_float(vm, c);
            x = on_floats(opcode, frp_vm_float2real(x), frp_vm_float2real(y));
            (opcode >= FRP_VM_OP_REQUAL ? frp_vm_write_int : frp_vm_write_float)(vm, a, x);
        } else {
            x = frp_vm_read_int(vm, b);
            y = opcode >= FRP_VM_OP_ADDI ? (uint32_t)FRP_VM_SMALL_C(pc) : frp_vm_read_int(vm, c);
            frp_vm_write_int(vm, a, on_integers(opcode, x, y));
        }
    }
}

static const uint8_t *follow(FrpVm *vm, const uint8_t *pc) {
    const unsigned opcode = pc[0];
    const uint32_t a = FRP_VM_A(pc);
    uint32_t x, y;
    switch (opcode) {
    case FRP_VM_OP_JUMP:
        return frp_vm_far_target(pc);
    case FRP_VM_OP_NEXT:
        x = frp_vm_read_int(vm, a);
        frp_vm_write_int(vm, a, x + 1);
        pc = x < FRP_VM_K(frp_vm_far_target(pc)) - 1 ? frp_vm_far_target(pc) : pc;
        break;
    case FRP_VM_OP_CALL:
        pc = frp_vm_push(vm, pc);
        break;
    case FRP_VM_OP_RET:
        frp_vm_move(vm, 0, a);
        if (vm->depth == 0) {
            return NULL;
        }
        pc = frp_vm_pop(vm);
        break;
    default:
        if (opcode < FRP_VM_OP_JEQ || opcode > FRP_VM_OP_JGTI) {
            compute(vm, pc);
            break;
        }
        x = frp_vm_read_int(vm, a);
        y = opcode >= FRP_VM_OP_JEQI ? (uint32_t)FRP_VM_SMALL_B(pc) : frp_vm_read_int(vm, FRP_VM_B(pc));
        if (on_integers(opcode, x, y)) {
            return frp_vm_target(pc, FRP_VM_SMALL_C(pc));
        }
    }
    return pc + FRP_VM_INSTRUCTION_BYTES;
}

const uint8_t *frp_vm_execute(FrpVm *vm, const uint8_t *pc) {
    const uint8_t *next = follow(vm, pc);
    if (vm->status == FRP_VM_OK) {
        return next;
    }
    vm->at = (uint32_t)((pc - vm->code) / FRP_VM_INSTRUCTION_BYTES);
    return NULL;
}
