/* Values as text, for display and for the causes of faults. The library prints lists and vectors. */
#include "frp_scheme_value.h"

/* Room for the digits and the sign of any integer. */
typedef char Digits[21];

/* Works on the negative, which every integer has. */
static const char *spell_integer(int64_t n, Digits digits) {
    int64_t rest = n < 0 ? n : -n;
    char *start = digits + sizeof(Digits) - 1;
    *start = '\0';
    do {
        int64_t tenth = rest / 10;
        *--start = (char)('0' + (tenth * 10 - rest));
        rest = tenth;
    } while (rest != 0);
    if (n < 0) {
        *--start = '-';
    }
    return start;
}

COLD static const char *spell(const FrpScheme *machine, FrpValue value, Digits digits) {
    static const char *const specials[] = {"#f", "#t", "()", "#<unspecified>"};
    switch (frp_scheme_kind(machine, value)) {
    case KIND_SPECIAL: return specials[DATA(value) & 3u];
    case KIND_SYMBOL:
    case KIND_STRING: return (const char *)machine->program->text + DATA(value);
    case KIND_CHARACTER:
        digits[0] = (char)DATA(value);
        digits[1] = '\0';
        return digits;
    case KIND_PROCEDURE: return "#<procedure>";
    case KIND_INTEGER: return spell_integer(frp_scheme_long(machine, value), digits);
    case KIND_VECTOR: return "a vector";
    default: return "a pair";
    }
}

COLD void frp_scheme_display(const FrpScheme *machine, FrpValue atom) {
    Digits digits;
    const char *text;
    for (text = spell(machine, atom, digits); *text != '\0'; text++) {
        frp_scheme_put(*text);
    }
}

/* What does not fit is left off. */
COLD static void append(FrpScheme *machine, const char *text) {
    char *end = machine->cause;
    while (*end != '\0') {
        end++;
    }
    while (*text != '\0' && end < machine->cause + sizeof machine->cause - 1) {
        *end++ = *text++;
    }
    *end = '\0';
}

COLD FrpValue frp_scheme_fail(FrpScheme *machine, const char *cause) {
    machine->cause[0] = '\0';
    append(machine, cause);
    return SCM_FAULT;
}

COLD void frp_scheme_explain(FrpScheme *machine, const char *text, FrpValue value) {
    Digits digits;
    append(machine, text);
    append(machine, spell(machine, value, digits));
}

COLD FrpValue frp_scheme_expected(FrpScheme *machine, const char *what, FrpValue found) {
    frp_scheme_fail(machine, "expected ");
    append(machine, what);
    frp_scheme_explain(machine, ", got ", found);
    return SCM_FAULT;
}

/* The line of the instruction that ends at an address, or has been read up to it. */
static unsigned line_before(const FrpSchemeProgram *program, uint32_t address) {
    unsigned line = 0;
    unsigned i;
    for (i = 0; i < program->line_count && program->lines[2 * i] < address; i++) {
        line = program->lines[2 * i + 1];
    }
    return line;
}

COLD void frp_scheme_locate(FrpScheme *machine, FrpValue frame) {
    char cause[sizeof machine->cause];
    unsigned line = 0;
    size_t i;
    for (; frame != SCM_NIL && line == 0; frame = machine->heap[INDEX(frame) + FRAME_DUMP]) {
        line = line_before(machine->program, ADDRESS(machine->heap[INDEX(frame) + FRAME_CONTROL]));
    }
    for (i = 0; i < sizeof cause; i++) {
        cause[i] = machine->cause[i];
    }
    frp_scheme_fail(machine, machine->program->file);
    if (line != 0) {
        frp_scheme_explain(machine, ":", FIXNUM(line));
    }
    append(machine, ": ");
    append(machine, cause);
}
