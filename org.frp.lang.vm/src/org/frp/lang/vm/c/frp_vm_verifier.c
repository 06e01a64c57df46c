/* One pass over the code. Each function claims its window and a bound on its steps in its enter,
 * and is checked against its own claim and those of its callees, so no table is needed. Steps add
 * up to FRP_VM_UNBOUNDED at most, and only that claim can hold for a function that calls itself. */
#include "frp_vm_verifier.h"

#include "frp_vm_code_record.h"
#include "frp_vm_memory.h"

#define DEEPEST_LOOP 32

#define SHAPE(name, shape) FRP_VM_SHAPE_##shape,
#define WRR(name, rest) FRP_VM_SHAPE_WRR,
#define WR(name, rest) FRP_VM_SHAPE_WR,
#define RRJ(name, rest) FRP_VM_SHAPE_RRJ,
#define RJ(name, rest) FRP_VM_SHAPE_RJ,
static const uint8_t shapes[FRP_VM_OPCODES] = {
    FRP_VM_BASIC(SHAPE) FRP_VM_ON_REGISTERS(WRR) FRP_VM_ON_IMMEDIATE(WR)
    FRP_VM_BRANCH_ON_REGISTERS(RRJ) FRP_VM_BRANCH_ON_IMMEDIATE(RJ)
    FRP_VM_CONTROL_AND_STORE(SHAPE) FRP_VM_BEYOND_INTEGERS(SHAPE)};

typedef struct {
    const FrpVmImage *image;
    /* The function's enter, and the instruction after its last. */
    uint32_t enter, end;
    uint32_t window, claimed, steps;
    /* The repeat of each loop that is open, and how often the code around it may run. */
    struct {
        uint32_t repeat, rounds;
    } loops[DEEPEST_LOOP];
    uint32_t depth, rounds;
} Walk;

static uint32_t sum(uint32_t a, uint32_t b) {
    return a > FRP_VM_UNBOUNDED - b ? FRP_VM_UNBOUNDED : a + b;
}

static uint32_t product(uint32_t a, uint32_t b) {
    return b != 0 && a > FRP_VM_UNBOUNDED / b ? FRP_VM_UNBOUNDED : a * b;
}

static const uint8_t *instruction(const FrpVmImage *image, uint32_t at) {
    return image->code + (size_t)at * FRP_VM_INSTRUCTION_BYTES;
}

static int is_enter(const FrpVmImage *image, uint32_t at) {
    return at < image->instructions && instruction(image, at)[0] == FRP_VM_OP_ENTER;
}

/* Whether a register in this range counts the rounds of an open loop. */
static int holds_counter(const Walk *walk, uint32_t first, uint32_t last) {
    uint32_t i;
    for (i = 0; i < walk->depth; i++) {
        uint32_t counter = FRP_VM_A(instruction(walk->image, walk->loops[i].repeat));
        if (first <= counter && counter <= last) {
            return 1;
        }
    }
    return 0;
}

static int has_good_registers(const Walk *walk, const uint8_t *pc) {
    const unsigned shape = shapes[pc[0]];
    const uint32_t pair = pc[0] == FRP_VM_OP_APPLY, a = FRP_VM_A(pc);
    return !(shape & (FRP_VM_WRITES_A | FRP_VM_READS_A) && a + pair >= walk->window) &&
           !(shape & FRP_VM_READS_B && FRP_VM_B(pc) + pair >= walk->window) &&
           !(shape & FRP_VM_READS_C && FRP_VM_C(pc) + pair >= walk->window) &&
           !(shape & FRP_VM_WRITES_A && holds_counter(walk, a, a + pair));
}

/* A jump into a loop does no harm: next ends it at any count beyond the last. */
static FrpVmStatus check_jump(Walk *walk, uint32_t at, uint32_t target) {
    if (target <= at) {
        walk->steps = FRP_VM_UNBOUNDED;
    }
    return walk->enter < target && target < walk->end ? FRP_VM_OK : FRP_VM_BAD_JUMP;
}

static FrpVmStatus check_call(Walk *walk, uint32_t slide, uint32_t target) {
    const uint8_t *callee;
    if (!is_enter(walk->image, target)) {
        return FRP_VM_BAD_JUMP;
    }
    callee = instruction(walk->image, target);
    walk->steps = sum(walk->steps, product(walk->rounds, FRP_VM_K(callee)));
    /* A function with a bound has room for its callees, so it cannot run out of registers. */
    if (walk->claimed != FRP_VM_UNBOUNDED && slide + frp_vm_window_size(callee) > walk->window) {
        return FRP_VM_BAD_REGISTER;
    }
    return slide == 0 || holds_counter(walk, slide, UINT32_MAX) ? FRP_VM_BAD_REGISTER : FRP_VM_OK;
}

static FrpVmStatus open_loop(Walk *walk, uint32_t at, uint32_t count) {
    if (count == 0 || walk->depth == DEEPEST_LOOP) {
        return FRP_VM_BAD_INSTRUCTION;
    }
    walk->loops[walk->depth].repeat = at;
    walk->loops[walk->depth++].rounds = walk->rounds;
    walk->rounds = product(walk->rounds, count);
    return FRP_VM_OK;
}

static FrpVmStatus close_loop(Walk *walk, uint32_t counter, uint32_t target) {
    if (walk->depth == 0 || walk->loops[--walk->depth].repeat != target) {
        return FRP_VM_BAD_JUMP;
    }
    walk->rounds = walk->loops[walk->depth].rounds;
    return FRP_VM_A(instruction(walk->image, target)) == counter ? FRP_VM_OK : FRP_VM_BAD_REGISTER;
}

static FrpVmStatus check_words(const FrpVmImage *image, uint32_t address, uint32_t count) {
    return sum(address, count) <= image->store_words ? FRP_VM_OK : FRP_VM_BAD_ADDRESS;
}

static uint32_t words_of(const FrpVmImage *image, uint32_t import) {
    return frp_vm_read32(image->import_words + import * sizeof import);
}

static FrpVmStatus require(int condition) {
    return condition ? FRP_VM_OK : FRP_VM_BAD_INSTRUCTION;
}

static FrpVmStatus check_instruction(Walk *walk, uint32_t at) {
    const FrpVmImage *image = walk->image;
    const uint8_t *pc = instruction(image, at);
    const uint32_t a = FRP_VM_A(pc), k = FRP_VM_K(pc);
    if (pc[0] >= FRP_VM_OPCODES) {
        return FRP_VM_BAD_INSTRUCTION;
    }
    if (!has_good_registers(walk, pc)) {
        return FRP_VM_BAD_REGISTER;
    }
    walk->steps = sum(walk->steps, walk->rounds);
    switch (pc[0]) {
    case FRP_VM_OP_JUMP: return check_jump(walk, at, at + k);
    case FRP_VM_OP_CALL: return check_call(walk, a, at + k);
    case FRP_VM_OP_REPEAT: return open_loop(walk, at, k);
    case FRP_VM_OP_NEXT: return close_loop(walk, a, at + k);
    case FRP_VM_OP_IDIVI:
    case FRP_VM_OP_IMODI: return require(FRP_VM_SMALL_C(pc) > 0);
    case FRP_VM_OP_ALLOC: return require(FRP_VM_B(pc) <= FRP_VM_BLOCK_SLOTS);
    case FRP_VM_OP_APPLY:
        return require(pc[1] < image->imports && words_of(image, pc[1]) == FRP_VM_APPLY_WORDS);
    case FRP_VM_OP_HOST:
        return a < image->imports ? check_words(image, k, words_of(image, a)) : FRP_VM_BAD_INSTRUCTION;
    case FRP_VM_OP_LOAD:
    case FRP_VM_OP_LOADR:
    case FRP_VM_OP_STORE:
    case FRP_VM_OP_STOREI:
    case FRP_VM_OP_STORER: return check_words(image, k, 1);
    default:
        return shapes[pc[0]] & FRP_VM_BRANCHES ? check_jump(walk, at, at + (uint32_t)FRP_VM_SMALL_C(pc))
                                               : FRP_VM_OK;
    }
}

static FrpVmStatus check_function(Walk *walk, uint32_t *at) {
    const uint8_t *enter = instruction(walk->image, walk->enter);
    unsigned last;
    walk->window = frp_vm_window_size(enter);
    walk->claimed = FRP_VM_K(enter);
    walk->steps = walk->depth = 0;
    walk->rounds = 1;
    for (*at = walk->enter + 1; *at < walk->end; ++*at) {
        FrpVmStatus status = check_instruction(walk, *at);
        if (status != FRP_VM_OK) {
            return status;
        }
    }
    last = instruction(walk->image, --*at)[0];
    if (walk->depth != 0 || (last != FRP_VM_OP_RET && last != FRP_VM_OP_JUMP && last != FRP_VM_OP_ERROR)) {
        return FRP_VM_BAD_JUMP;
    }
    *at = walk->enter;
    return walk->window > walk->image->registers ? FRP_VM_BAD_REGISTER
           : walk->steps > walk->claimed         ? FRP_VM_TOO_SLOW
                                                 : FRP_VM_OK;
}

FrpVmStatus frp_vm_verify_code(const FrpVmImage *image, FrpVmVerdict *verdict) {
    Walk walk;
    uint32_t start, step;
    if (!is_enter(image, 0) || !is_enter(image, image->start) || !is_enter(image, image->step)) {
        return FRP_VM_BAD_JUMP;
    }
    walk.image = image;
    for (walk.enter = 0; walk.enter < image->instructions; walk.enter = walk.end) {
        FrpVmStatus status;
        walk.end = walk.enter + 1;
        while (walk.end < image->instructions && !is_enter(image, walk.end)) {
            walk.end++;
        }
        status = check_function(&walk, &verdict->at);
        if (status != FRP_VM_OK) {
            return status;
        }
    }
    start = FRP_VM_K(instruction(image, image->start));
    step = FRP_VM_K(instruction(image, image->step));
    verdict->steps = start > step ? start : step;
    verdict->at = start > step ? image->start : image->step;
    return FRP_VM_OK;
}
