/* Runs code. With labels as values, which GCC and Clang have, the common cases of the common
 * instructions take a short cut, and all else is left to frp_vm_execute. FRP_VM_PORTABLE leaves the
 * short cuts out. */
#include "frp_vm_activation_record.h"
#include "frp_vm_instruction.h"

#if defined __GNUC__ && !defined FRP_VM_PORTABLE

#pragma GCC diagnostic ignored "-Wpedantic"
/* Or GCC merges the jumps that end the handlers into one, which predicts badly. */
#if defined __x86_64__ && !defined __clang__
#pragma GCC optimize("no-crossjumping", "no-gcse")
#endif

#define A FRP_VM_A(pc)
#define B FRP_VM_B(pc)
#define C FRP_VM_C(pc)
#define K FRP_VM_K(pc)
#define FIELD(name, number) (r + (size_t)FRP_VM_##name * vm->register_count)[number]
#define VALID(number) FIELD(VALID, number)
#define REAL(number) frp_vm_float2real(FIELD(F, number))

#define GO_TO(next)            \
    do {                       \
        pc = (next);           \
        goto *handlers[pc[0]]; \
    } while (0)
#define GO_ON() GO_TO(pc + FRP_VM_INSTRUCTION_BYTES)
#define NEED(condition)                          \
    do {                                         \
        if (__builtin_expect(!(condition), 0)) { \
            goto in_full;                        \
        }                                        \
    } while (0)
#define NEED_INTEGERS(valid) NEED(!((valid) & FRP_VM_NO_I))
#define NEED_REALS(valid) NEED((valid) & FRP_VM_HAS_F)

#define OPERATE(name, second, value)          \
    do_##name : {                             \
        const uint32_t x = r[B], y = second;  \
        r[A] = value;                         \
        GO_ON();                              \
    }
#define ON_REGISTERS(name, value) OPERATE(name, r[C], value)
#define ON_IMMEDIATE(name, value) OPERATE(name, (uint32_t)FRP_VM_SMALL_C(pc), value)

#define BRANCH(name, second, taken)                       \
    do_##name : {                                         \
        const uint32_t x = r[A], y = second;              \
        if (taken) {                                      \
            GO_TO(frp_vm_target(pc, FRP_VM_SMALL_C(pc))); \
        }                                                 \
        GO_ON();                                          \
    }
#define BRANCH_ON_REGISTERS(name, taken) BRANCH(name, r[B], taken)
#define BRANCH_ON_IMMEDIATE(name, taken) BRANCH(name, (uint32_t)FRP_VM_SMALL_B(pc), taken)

#define SET_REAL(bits)                         \
    FIELD(F, A) = (bits);                      \
    VALID(A) = FRP_VM_NO_I | FRP_VM_HAS_F;     \
    GO_ON()
#define SET_INTEGER(value) \
    r[A] = (value);        \
    VALID(A) = 0;          \
    GO_ON()
#define ON_REALS(name, set)          \
    check_##name:                    \
    NEED_REALS(VALID(B) & VALID(C)); \
    set
#define COPY(to, from)                       \
    r[to] = r[from];                         \
    VALID(to) = VALID(from);                 \
    FIELD(F, to) = FIELD(F, from);           \
    FIELD(PAYLOAD, to) = FIELD(PAYLOAD, from)

#define DO(name, rest) &&do_##name,
#define CHECK(name, rest) &&check_##name,
#define CHECK_WRR(name, rest) &&check_wrr,
#define CHECK_WR(name, rest) &&check_wr,
#define CHECK_RR(name, rest) &&check_rr,
#define CHECK_R(name, rest) &&check_r,

/* The short cuts count no references, so they are taken only while the heap is empty. A do_ label
 * takes its registers for untagged integers. Where an image has other values too, a check_ label
 * comes first. */
static FrpVmStatus run(FrpVm *vm, const uint8_t *pc) {
    static const void *const on_integers[] = {
        FRP_VM_BASIC(DO) FRP_VM_ON_REGISTERS(DO) FRP_VM_ON_IMMEDIATE(DO)
        FRP_VM_BRANCH_ON_REGISTERS(DO) FRP_VM_BRANCH_ON_IMMEDIATE(DO) FRP_VM_CONTROL_AND_STORE(DO)};
    static const void *const on_anything[] = {
        FRP_VM_BASIC(CHECK) FRP_VM_ON_REGISTERS(CHECK_WRR) FRP_VM_ON_IMMEDIATE(CHECK_WR)
        FRP_VM_BRANCH_ON_REGISTERS(CHECK_RR) FRP_VM_BRANCH_ON_IMMEDIATE(CHECK_R)
        FRP_VM_CONTROL_AND_STORE(CHECK) FRP_VM_BEYOND_INTEGERS(CHECK)};
    const void *const *handlers = on_integers;
    uint32_t *r = vm->registers;
    uint32_t *const store = vm->store;
    const uint8_t **record = vm->returns;

    if (__builtin_expect(!vm->only_integers, 0)) {
        handlers = on_anything;
        NEED(vm->blocks_in_use == 0);
    }
    GO_TO(pc);

    FRP_VM_ON_REGISTERS(ON_REGISTERS)
    FRP_VM_ON_IMMEDIATE(ON_IMMEDIATE)
    FRP_VM_BRANCH_ON_REGISTERS(BRANCH_ON_REGISTERS)
    FRP_VM_BRANCH_ON_IMMEDIATE(BRANCH_ON_IMMEDIATE)

check_MOVE:
    COPY(A, B);
    GO_ON();
do_MOVE:
    r[A] = r[B];
    GO_ON();
do_INT:
    r[A] = K;
    GO_ON();
check_JUMP:
do_JUMP:
    GO_TO(frp_vm_far_target(pc));
do_REPEAT:
    r[A] = 0;
    GO_ON();
check_NEXT:
    NEED_INTEGERS(VALID(A));
    VALID(A) = 0;
do_NEXT:
    if (r[A]++ < FRP_VM_K(frp_vm_far_target(pc)) - 1) {
        pc = frp_vm_far_target(pc);
    }
    GO_ON();
check_CALL:
do_CALL: {
    const uint8_t *callee = frp_vm_far_target(pc);
    NEED(r + A + frp_vm_window_size(callee) <= vm->registers + vm->register_count);
    *record++ = pc;
    r += A;
    GO_TO(callee + FRP_VM_INSTRUCTION_BYTES);
}
check_RET:
    COPY(0, A);
do_RET:
    r[0] = r[A];
    if (record == vm->returns) {
        return FRP_VM_OK;
    }
    pc = *--record;
    r -= A;
    GO_ON();
check_HOST:
do_HOST:
    vm->functions[A](store + K);
    GO_ON();
check_APPLY:
    NEED_INTEGERS(VALID(B) | VALID(B + 1) | VALID(C) | VALID(C + 1));
    VALID(A) = VALID(A + 1) = 0;
do_APPLY: {
    uint32_t words[FRP_VM_APPLY_WORDS] = {r[B], r[B + 1], r[C], r[C + 1]};
    vm->functions[pc[1]](words);
    r[A] = words[0];
    r[A + 1] = words[1];
}
    GO_ON();
do_LOAD:
    r[A] = store[K];
    GO_ON();
do_STORE:
    store[K] = r[A];
    GO_ON();
check_STOREI:
do_STOREI:
    store[K] = (uint32_t)FRP_VM_SMALL_A(pc);
    GO_ON();
do_LOADX:
    NEED(r[B] + C < vm->store_words);
    r[A] = store[r[B] + C];
    GO_ON();
do_STOREX:
    NEED(r[B] + C < vm->store_words);
    store[r[B] + C] = r[A];
    GO_ON();
do_CONSTX:
    NEED(r[B] + C < vm->constant_count);
    r[A] = frp_vm_read32(vm->constants + (r[B] + C) * sizeof *r);
    GO_ON();

check_LOADX:
    NEED(r[B] + C < vm->store_words);
    goto check_wr;
check_CONSTX:
    NEED(r[B] + C < vm->constant_count);
    goto check_wr;
check_wrr:
    NEED_INTEGERS(VALID(C));
check_wr:
    NEED_INTEGERS(VALID(B));
check_INT:
check_REPEAT:
check_LOAD:
    VALID(A) = 0;
    goto *on_integers[pc[0]];
check_STOREX:
check_rr:
    NEED_INTEGERS(VALID(B));
check_STORE:
check_r:
    NEED_INTEGERS(VALID(A));
    goto *on_integers[pc[0]];

    ON_REALS(RADD, SET_REAL(frp_vm_real2float(REAL(B) + REAL(C))));
    ON_REALS(RSUB, SET_REAL(frp_vm_real2float(REAL(B) - REAL(C))));
    ON_REALS(RMUL, SET_REAL(frp_vm_real2float(REAL(B) * REAL(C))));
    ON_REALS(RDIV, SET_REAL(frp_vm_real2float(REAL(B) / REAL(C))));
    ON_REALS(REQUAL, SET_INTEGER(REAL(B) == REAL(C)));
    ON_REALS(RLESS, SET_INTEGER(REAL(B) < REAL(C)));
    ON_REALS(RATMOST, SET_INTEGER(REAL(B) <= REAL(C)));
check_REAL:
    SET_REAL(K);
check_LOADR:
    SET_REAL(store[K]);
check_UNBITS:
    NEED_INTEGERS(VALID(B));
    SET_REAL(r[B]);
check_BITS:
    NEED_REALS(VALID(B));
    SET_INTEGER(FIELD(F, B));
check_STORER:
    NEED_REALS(VALID(A));
    store[K] = FIELD(F, A);
    GO_ON();

do_ENTER: do_ERROR: check_ENTER: check_ERROR: check_RNEG: check_TOREAL: check_TRUNC:
check_CHR: check_ORD: check_KIND: check_ALLOC: check_GET: check_PUT:
in_full:
    vm->base = (uint32_t)(r - vm->registers);
    vm->depth = (uint32_t)(record - vm->returns);
    vm->status = FRP_VM_OK;
    do {
        pc = frp_vm_execute(vm, pc);
    } while (pc != NULL && vm->blocks_in_use != 0);
    if (pc == NULL) {
        return vm->status;
    }
    r = vm->registers + vm->base;
    record = vm->returns + vm->depth;
    GO_TO(pc);
}

#else

static FrpVmStatus run(FrpVm *vm, const uint8_t *pc) {
    vm->base = vm->depth = 0;
    vm->status = FRP_VM_OK;
    while (pc != NULL) {
        pc = frp_vm_execute(vm, pc);
    }
    return vm->status;
}

#endif

FrpVmStatus frp_vm_start(FrpVm *vm) {
    return run(vm, vm->start);
}

FrpVmStatus frp_vm_step(FrpVm *vm) {
    return run(vm, vm->step);
}
