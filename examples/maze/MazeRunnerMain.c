/* Connects the robot with tasks to the simulated world. */
#include "MazeGraphTasks.h"
#include "MazeRunner.h"
#include "world.h"

void Input(int *north, int *east, int *south, int *west, int *encoder1, int *encoder2,
           int *encoder3, int *micros) {
    world_sense(north, east, south, west, encoder1, encoder2, encoder3, micros);
}

void Output(int *atGoal, int *duty1, int *duty2, int *duty3) {
    world_act(*atGoal, *duty1, *duty2, *duty3);
}

int main(int argc, char **argv) {
    static struct MazeGraph graph;
    world_start(argc, argv);
    ActivateMazeRunner(&graph);
    return 0;
}
