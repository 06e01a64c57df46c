/* The robot follows a shortest path on the hope that unseen sides are open, which always reaches
 * the goal. Where several such paths part, it takes the one that does best in random mazes that
 * agree with what it has seen. That takes many floods, and so many slices. */
#include "MazeGraphTasks.h"

#include <string.h>

enum { GUESSES = 1000, WALLS_PER_HUNDRED = 35, UNREACHED = SECTIONS };

void RegisterSection(struct MazeGraph *graph, int u, int v, int north, int east, int south,
                     int west, int *done) {
    const int is_wall[DIRECTIONS] = {north, east, south, west};
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        add_side(graph->seen, SECTION_AT(u, v), direction);
        if (is_wall[direction]) {
            add_side(graph->walls, SECTION_AT(u, v), direction);
        }
    }
    *done = 0;
}

/* Breadth first: the moves from every section to the goal. */
static void flood(const uint8_t *walls, int goal, uint16_t *moves) {
    uint8_t queue[SECTIONS];
    int length = 0;
    for (int section = 0; section < SECTIONS; section++) {
        moves[section] = UNREACHED;
    }
    moves[goal] = 0;
    queue[length++] = (uint8_t)goal;
    for (int i = 0; i < length; i++) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int next = neighbour(queue[i], direction);
            if (next >= 0 && moves[next] == UNREACHED && !has_side(walls, queue[i], direction)) {
                moves[next] = (uint16_t)(moves[queue[i]] + 1);
                queue[length++] = (uint8_t)next;
            }
        }
    }
}

static void guess_walls(const struct MazeGraph *graph, uint32_t *random, uint8_t *walls) {
    memcpy(walls, graph->walls, SECTIONS);
    for (int section = 0; section < SECTIONS; section++) {
        for (int direction = NORTH; direction <= EAST; direction++) {
            if (!has_side(graph->seen, section, direction) &&
                next_random(random) % 100 < WALLS_PER_HUNDRED) {
                add_side(walls, section, direction);
            }
        }
    }
}

/* Of several sections, the one with the fewest moves to the goal over all guesses. */
static int most_promising(const struct MazeGraph *graph, int goal, const int *choices, int count,
                          uint16_t *moves) {
    uint8_t walls[SECTIONS];
    uint32_t totals[DIRECTIONS] = {0};
    uint32_t random = 1;
    int best = 0;
    for (int guess = 0; guess < GUESSES; guess++) {
        guess_walls(graph, &random, walls);
        flood(walls, goal, moves);
        for (int i = 0; i < count; i++) {
            totals[i] += moves[choices[i]];
        }
    }
    for (int i = 1; i < count; i++) {
        best = totals[i] < totals[best] ? i : best;
    }
    return choices[best];
}

void CalcNextSection(const struct MazeGraph *graph, int u, int v, int goalU, int goalV, int *nextU,
                     int *nextV) {
    const int here = SECTION_AT(u, v);
    const int goal = SECTION_AT(goalU, goalV);
    uint16_t moves[SECTIONS];
    int choices[DIRECTIONS] = {here}; /* at the goal, or cut off from it, the robot stays */
    int count = 0;
    int chosen;
    flood(graph->walls, goal, moves);
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        int next = neighbour(here, direction);
        if (next >= 0 && !has_side(graph->walls, here, direction) && moves[next] < moves[here]) {
            choices[count++] = next;
        }
    }
    chosen = count > 1 ? most_promising(graph, goal, choices, count, moves) : choices[0];
    *nextU = chosen % SIDE;
    *nextV = chosen / SIDE;
}
