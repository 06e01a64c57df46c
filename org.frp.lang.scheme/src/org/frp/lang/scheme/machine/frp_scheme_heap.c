/* Allocation, and a mark-and-sweep collector that needs no stack.
 *
 * The heap is a row of blocks, each starting with a header. The first is the vector of globals, so
 * index 0 can end a list. -DFRP_SCHEME_STRESS collects at every allocation and spoils what it
 * frees, to show up a value that the collector was not told of. */
#include "frp_scheme_value.h"

#define LONG_BLOCKS 0

static void release(FrpScheme *machine, uint32_t block, uint32_t words) {
    uint32_t *list = &machine->free[words < FRP_SCHEME_SIZE_CLASSES ? words : LONG_BLOCKS];
    machine->heap[block] = HEADER(TYPE_FREE, words);
    if (words > 1) {
        machine->heap[block + 1] = *list;
        *list = block;
    }
}

static void forget_free_blocks(FrpScheme *machine) {
    unsigned size;
    for (size = 0; size < FRP_SCHEME_SIZE_CLASSES; size++) {
        machine->free[size] = 0;
    }
}

COLD void frp_scheme_init(FrpScheme *machine, const FrpSchemeProgram *program, FrpValue *heap,
                     size_t words) {
    uint32_t globals = 1u + program->global_count;
    uint32_t i;
    machine->program = program;
    machine->heap = heap;
    machine->result = SCM_NIL;
    machine->jobs = NULL;
    machine->loaded = 0;
    machine->collections = 0;
    forget_free_blocks(machine);
    frp_scheme_attach(machine, &machine->top_level, NULL);
    /* In a heap too small for the globals, every allocation fails. */
    machine->heap_words = words <= globals ? 0 : words < MOST_WORDS ? (uint32_t)words : MOST_WORDS;
    if (machine->heap_words > 0) {
        heap[0] = HEADER(TYPE_VECTOR, globals);
        for (i = 1; i < globals; i++) {
            heap[i] = SCM_UNDEFINED;
        }
        release(machine, globals, machine->heap_words - globals);
    }
}

/* Marks an object, and returns the index of its last word that holds a value. */
static uint32_t enter(FrpValue *heap, uint32_t object) {
    FrpValue header = heap[object];
    heap[object] = header | MARK;
    if (TYPE(header) == TYPE_FRAME) {
        return object + HEIGHT(heap[object + FRAME_CONTROL]) - 1;
    }
    return TYPE(header) == TYPE_LONG ? object : object + WORDS(header) - 1;
}

/* Deutsch, Schorr and Waite's pointer reversal: the way back is kept in the fields that led here.
 * Fields are visited from last to first, so the header says when an object is finished. */
static void mark(FrpValue *heap, FrpValue root) {
    uint32_t back = 0;
    uint32_t at;
    if (!IS_REFERENCE(root) || (heap[INDEX(root)] & MARK)) {
        return;
    }
    at = enter(heap, INDEX(root));
    for (;;) {
        FrpValue word = heap[at];
        if (IS_REFERENCE(word) && !(heap[INDEX(word)] & MARK)) {
            heap[at] = back;
            back = at;
            at = enter(heap, INDEX(word));
        } else if (!IS_HEADER(word)) {
            at--;
        } else if (back != 0) {
            FrpValue finished = TYPE(word) == TYPE_PAIR ? PAIR_AT(at) : OBJECT_AT(at);
            at = back;
            back = heap[at];
            heap[at--] = finished;
        } else {
            return;
        }
    }
}

static void sweep(FrpScheme *machine) {
    FrpValue *heap = machine->heap;
    uint32_t end = machine->heap_words;
    uint32_t at = 0;
    forget_free_blocks(machine);
    while (at < end) {
        uint32_t start = at;
        if (heap[at] & MARK) {
            heap[at] &= ~(FrpValue)MARK;
            at += WORDS(heap[at]);
            continue;
        }
        do {
            uint32_t words = WORDS(heap[at]);
#ifdef FRP_SCHEME_STRESS
            uint32_t spoilt = TYPE(heap[at]) == TYPE_FREE ? 0 : words;
            while (spoilt-- > 0) {
                heap[at + spoilt] = PAIR_AT(end);
            }
#endif
            at += words;
        } while (at < end && !(heap[at] & MARK));
        release(machine, start, at - start);
    }
}

void frp_scheme_collect(FrpScheme *machine) {
    const FrpSchemeJob *job;
    if (machine->heap_words == 0) {
        return;
    }
    machine->collections++;
    mark(machine->heap, OBJECT_AT(0));
    mark(machine->heap, machine->result);
    for (job = machine->jobs; job != NULL; job = job->next) {
        mark(machine->heap, job->first);
    }
    sweep(machine);
}

/* Takes words from the end of the first block of a list that has them. */
static uint32_t carve(FrpScheme *machine, uint32_t *link, uint32_t words) {
    FrpValue *heap = machine->heap;
    for (; *link != 0; link = &heap[*link + 1]) {
        uint32_t block = *link;
        if (WORDS(heap[block]) >= words) {
            uint32_t rest = WORDS(heap[block]) - words;
            if (rest >= FRP_SCHEME_SIZE_CLASSES) {
                heap[block] = HEADER(TYPE_FREE, rest);
            } else {
                *link = heap[block + 1];
                if (rest > 0) {
                    release(machine, block, rest);
                }
            }
            return block + rest;
        }
    }
    return 0;
}

/* A block of the very size, else a piece of a long one, else a piece of a short one. */
static uint32_t find(FrpScheme *machine, uint32_t words) {
    uint32_t block, size;
    if (words < FRP_SCHEME_SIZE_CLASSES && machine->free[words] != 0) {
        return carve(machine, &machine->free[words], words);
    }
    block = carve(machine, &machine->free[LONG_BLOCKS], words);
    if (block != 0) {
        return block;
    }
    for (size = words + 1; size < FRP_SCHEME_SIZE_CLASSES; size++) {
        if (machine->free[size] != 0) {
            return carve(machine, &machine->free[size], words);
        }
    }
    return 0;
}

uint32_t frp_scheme_allocate(FrpScheme *machine, unsigned type, uint32_t words) {
#ifdef FRP_SCHEME_STRESS
    uint32_t block = 0;
#else
    uint32_t block = find(machine, words);
#endif
    if (block == 0) {
        frp_scheme_collect(machine);
        block = find(machine, words);
    }
    if (block == 0) {
        frp_scheme_fail(machine, "the heap is full");
    } else {
        machine->heap[block] = HEADER(type, words);
    }
    return block;
}
