/* Connects the robot without tasks to the simulated world, and searches for it. */
#include "BlockingRunner.h"
#include "MazeGraphTasks.h"
#include "world.h"

static struct MazeGraph graph;
static int target_u, target_v;

void Input(int *u, int *v, int *north, int *east, int *south, int *west, int *encoder1,
           int *encoder2, int *encoder3, int *micros) {
    *u = target_u;
    *v = target_v;
    world_sense(north, east, south, west, encoder1, encoder2, encoder3, micros);
}

void Output(int *atGoal, int *duty1, int *duty2, int *duty3, int *arrived, int *wallNorth,
            int *wallEast, int *wallSouth, int *wallWest) {
    world_act(*atGoal, *duty1, *duty2, *duty3);
    if (*arrived) {
        int done;
        RegisterSection(&graph, target_u, target_v, *wallNorth, *wallEast, *wallSouth, *wallWest,
                        &done);
        CalcNextSection(&graph, target_u, target_v, GOAL % SIDE, GOAL / SIDE, &target_u, &target_v);
    }
}

int main(int argc, char **argv) {
    world_start(argc, argv);
    ActivateBlockingRunner();
    return 0;
}
