/* A simulated maze with a robot in it. */
#ifndef WORLD_H
#define WORLD_H

/* Takes the command line: a seed, then perhaps --steady-clock. */
void world_start(int argc, char **argv);

/* Moves the world on to the start of the next iteration, and reads the sensors. */
void world_sense(int *north, int *east, int *south, int *west, int *encoder1, int *encoder2,
                 int *encoder3, int *micros);

/* Sets the motors. At the goal, it reports and ends the program. */
void world_act(int at_goal, int duty1, int duty2, int duty3);

#endif
