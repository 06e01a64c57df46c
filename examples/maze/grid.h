/* A square of sections, numbered row by row from the south-west corner. */
#ifndef GRID_H
#define GRID_H

#include <stdint.h>

enum { SIDE = 16, SECTIONS = SIDE * SIDE };
enum { NORTH, EAST, SOUTH, WEST, DIRECTIONS };

#define SECTION_AT(u, v) ((v) * SIDE + (u))
#define GOAL SECTION_AT(8, 8)

/* The section in a direction, or -1 beyond the outer wall. */
static inline int neighbour(int section, int direction) {
    switch (direction) {
    case NORTH: return section + SIDE < SECTIONS ? section + SIDE : -1;
    case EAST: return section % SIDE < SIDE - 1 ? section + 1 : -1;
    case SOUTH: return section >= SIDE ? section - SIDE : -1;
    default: return section % SIDE > 0 ? section - 1 : -1;
    }
}

/* A set of sides is a bit for each direction of each section. Both sections of a side have it. */
static inline int has_side(const uint8_t *sides, int section, int direction) {
    return sides[section] >> direction & 1;
}

static inline void add_side(uint8_t *sides, int section, int direction) {
    int beyond = neighbour(section, direction);
    sides[section] |= (uint8_t)(1 << direction);
    if (beyond >= 0) {
        sides[beyond] |= (uint8_t)(1 << (direction + 2) % DIRECTIONS);
    }
}

/* Marsaglia's xorshift. The state must not be 0. */
static inline uint32_t next_random(uint32_t *state) {
    *state ^= *state << 13;
    *state ^= *state >> 17;
    return *state ^= *state << 5;
}

#endif
