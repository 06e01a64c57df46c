/* What the robot has learnt of the maze, and the two tasks that work on it. */
#ifndef MAZE_GRAPH_TASKS_H
#define MAZE_GRAPH_TASKS_H

#include "grid.h"

#define STACKSIZE_RegisterSection 256
#define STACKSIZE_CalcNextSection 2048

struct MazeGraph {
    uint8_t seen[SECTIONS];  /* the sides that have been looked at */
    uint8_t walls[SECTIONS]; /* those of them that are walls */
};

/* MazeRunner.h declares these too; the blocking robot has only this header. */
void RegisterSection(struct MazeGraph *graph, int u, int v, int north, int east, int south,
                     int west, int *done);
void CalcNextSection(const struct MazeGraph *graph, int u, int v, int goalU, int goalV, int *nextU,
                     int *nextV);

#endif
