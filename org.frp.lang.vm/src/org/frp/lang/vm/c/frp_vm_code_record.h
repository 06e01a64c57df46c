/* The module CodeRecord: how code lies in an image. All numbers there are little-endian. */
#ifndef FRP_VM_CODE_RECORD_H
#define FRP_VM_CODE_RECORD_H

#include "frp_vm_data.h"

/* Where the fields of the header lie. */
enum {
    FRP_VM_AT_VERSION = 4,
    FRP_VM_AT_IMPORTS = 6,
    FRP_VM_AT_REGISTERS = 8,
    FRP_VM_AT_BLOCKS = 10,
    FRP_VM_AT_STORE = 12,
    FRP_VM_AT_INSTRUCTIONS = 16,
    FRP_VM_AT_CONSTANTS = 20,
    FRP_VM_AT_START = 24,
    FRP_VM_AT_STEP = 28,
    FRP_VM_AT_CODE = 32
};

#define FRP_VM_INSTRUCTION_BYTES 8
/* What apply hands to its function: two pairs of registers. */
#define FRP_VM_APPLY_WORDS 4

/* Which fields name registers, and whether the third is a distance. */
enum {
    FRP_VM_WRITES_A = 1,
    FRP_VM_READS_A = 2,
    FRP_VM_READS_B = 4,
    FRP_VM_READS_C = 8,
    FRP_VM_BRANCHES = 16,

    FRP_VM_SHAPE_PLAIN = 0,
    FRP_VM_SHAPE_W = FRP_VM_WRITES_A,
    FRP_VM_SHAPE_WR = FRP_VM_SHAPE_W | FRP_VM_READS_B,
    FRP_VM_SHAPE_WRR = FRP_VM_SHAPE_WR | FRP_VM_READS_C,
    FRP_VM_SHAPE_R = FRP_VM_READS_A,
    FRP_VM_SHAPE_RR = FRP_VM_SHAPE_R | FRP_VM_READS_B,
    FRP_VM_SHAPE_RRR = FRP_VM_SHAPE_RR | FRP_VM_READS_C,
    FRP_VM_SHAPE_RJ = FRP_VM_SHAPE_R | FRP_VM_BRANCHES,
    FRP_VM_SHAPE_RRJ = FRP_VM_SHAPE_RR | FRP_VM_BRANCHES
};

/* The result of each operation on integers, from its operands x and y. */
#define FRP_VM_ON_REGISTERS(X)                          \
    X(ADD, x + y)                                       \
    X(SUB, x - y)                                       \
    X(MUL, x * y)                                       \
    X(IDIV, frp_vm_quotient(x, y))                      \
    X(IMOD, frp_vm_remainder(x, y))                     \
    X(UDIV, y == 0 ? 0 : x / y)                         \
    X(UMOD, y == 0 ? x : x % y)                         \
    X(AND, x & y)                                       \
    X(OR, x | y)                                        \
    X(XOR, x ^ y)                                       \
    X(SHL, x << (y & 31))                               \
    X(SHR, frp_vm_shift_right(x, y))                    \
    X(USHR, x >> (y & 31))                              \
    X(EQUAL, x == y)                                    \
    X(UNEQUAL, x != y)                                  \
    X(LESS, frp_vm_signed(x) < frp_vm_signed(y))        \
    X(ATMOST, frp_vm_signed(x) <= frp_vm_signed(y))     \
    X(ULESS, x < y)                                     \
    X(UATMOST, x <= y)

/* Here y is in the instruction. The verifier lets only positive divisors pass. */
#define FRP_VM_ON_IMMEDIATE(X)                                    \
    X(ADDI, x + y)                                                \
    X(MULI, x * y)                                                \
    X(IDIVI, (uint32_t)(frp_vm_signed(x) / frp_vm_signed(y)))     \
    X(IMODI, (uint32_t)(frp_vm_signed(x) % frp_vm_signed(y)))     \
    X(ANDI, x & y)                                                \
    X(XORI, x ^ y)                                                \
    X(SHLI, x << (y & 31))                                        \
    X(SHRI, frp_vm_shift_right(x, y))                             \
    X(USHRI, x >> (y & 31))                                       \
    X(EQUALI, x == y)                                             \
    X(UNEQUALI, x != y)                                           \
    X(LESSI, frp_vm_signed(x) < frp_vm_signed(y))                 \
    X(GREATERI, frp_vm_signed(x) > frp_vm_signed(y))              \
    X(SEXT, frp_vm_shift_right(x << ((0 - y) & 31), 0 - y))       \
    X(ZEXT, x & UINT32_MAX >> ((0 - y) & 31))

/* When each branch is taken. */
#define FRP_VM_BRANCH_ON_REGISTERS(X)                   \
    X(JEQ, x == y)                                      \
    X(JNE, x != y)                                      \
    X(JLT, frp_vm_signed(x) < frp_vm_signed(y))         \
    X(JLE, frp_vm_signed(x) <= frp_vm_signed(y))

#define FRP_VM_BRANCH_ON_IMMEDIATE(X)                   \
    X(JEQI, x == y)                                     \
    X(JNEI, x != y)                                     \
    X(JLTI, frp_vm_signed(x) < frp_vm_signed(y))        \
    X(JGTI, frp_vm_signed(x) > frp_vm_signed(y))

/* The other instructions, each with its shape. */
#define FRP_VM_BASIC(X) X(ENTER, PLAIN) X(ERROR, PLAIN) X(MOVE, WR) X(INT, W)

#define FRP_VM_CONTROL_AND_STORE(X)                                                     \
    X(JUMP, PLAIN) X(REPEAT, W) X(NEXT, R) X(CALL, R) X(RET, R) X(HOST, PLAIN)          \
    X(APPLY, WRR) X(LOAD, W) X(STORE, R) X(STOREI, PLAIN) X(LOADX, WR) X(STOREX, RR)    \
    X(CONSTX, WR)

/* Without these, from FRP_VM_OP_REAL on, every register always holds an untagged integer. */
#define FRP_VM_BEYOND_INTEGERS(X)                                                       \
    X(REAL, W) X(RADD, WRR) X(RSUB, WRR) X(RMUL, WRR) X(RDIV, WRR) X(RNEG, WR)          \
    X(REQUAL, WRR) X(RLESS, WRR) X(RATMOST, WRR) X(TOREAL, WR) X(TRUNC, WR) X(BITS, WR) \
    X(UNBITS, WR) X(LOADR, W) X(STORER, R) X(CHR, WR) X(ORD, WR) X(KIND, WR)            \
    X(ALLOC, W) X(GET, WRR) X(PUT, RRR)

#define FRP_VM_OPCODE(name, rest) FRP_VM_OP_##name,
enum {
    FRP_VM_BASIC(FRP_VM_OPCODE)
    FRP_VM_ON_REGISTERS(FRP_VM_OPCODE)
    FRP_VM_ON_IMMEDIATE(FRP_VM_OPCODE)
    FRP_VM_BRANCH_ON_REGISTERS(FRP_VM_OPCODE)
    FRP_VM_BRANCH_ON_IMMEDIATE(FRP_VM_OPCODE)
    FRP_VM_CONTROL_AND_STORE(FRP_VM_OPCODE)
    FRP_VM_BEYOND_INTEGERS(FRP_VM_OPCODE)
    FRP_VM_OPCODES
};

/* Where a chip's own order is the image's, a field is one load. */
FRP_VM_INLINE uint32_t frp_vm_read16(const uint8_t *at) {
#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && !defined __arm__
    uint16_t value;
    __builtin_memcpy(&value, at, sizeof value);
    return value;
#else
    return at[0] | (uint32_t)at[1] << 8;
#endif
}

FRP_VM_INLINE uint32_t frp_vm_read32(const uint8_t *at) {
    return frp_vm_read16(at) | frp_vm_read16(at + 2) << 16;
}

FRP_VM_INLINE int32_t frp_vm_read_small(const uint8_t *at) {
    uint16_t bits = (uint16_t)frp_vm_read16(at);
    int16_t value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* The fields of an instruction: three of 16 bits, of which the last two are also one of 32. */
#define FRP_VM_A(pc) frp_vm_read16((pc) + 2)
#define FRP_VM_B(pc) frp_vm_read16((pc) + 4)
#define FRP_VM_C(pc) frp_vm_read16((pc) + 6)
#define FRP_VM_K(pc) frp_vm_read32((pc) + 4)
#define FRP_VM_SMALL_A(pc) frp_vm_read_small((pc) + 2)
#define FRP_VM_SMALL_B(pc) frp_vm_read_small((pc) + 4)
#define FRP_VM_SMALL_C(pc) frp_vm_read_small((pc) + 6)

FRP_VM_INLINE const uint8_t *frp_vm_target(const uint8_t *pc, int32_t distance) {
    return pc + (ptrdiff_t)distance * FRP_VM_INSTRUCTION_BYTES;
}

FRP_VM_INLINE const uint8_t *frp_vm_far_target(const uint8_t *pc) {
    return frp_vm_target(pc, frp_vm_signed(FRP_VM_K(pc)));
}

/* Of the function that starts with this enter. */
FRP_VM_INLINE uint32_t frp_vm_window_size(const uint8_t *enter) {
    return FRP_VM_A(enter);
}

#endif
