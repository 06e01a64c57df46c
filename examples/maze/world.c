/* The world's clock runs as in a loop that is paced at PERIOD, without the waiting: an iteration
 * takes its period, or its CPU time if that is longer. With --steady-clock it takes its period. */
#define _POSIX_C_SOURCE 200809L

#include "world.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "grid.h"

/* In metres and seconds. */
#define PERIOD 0.001
#define TIME_LIMIT 2000.0
#define SECTION 0.18
#define RADIUS 0.04
#define MOTOR_LAG 0.02
#define SPEED_PER_DUTY 0.001
#define COUNTS_PER_METRE 20000.0

enum { WHEELS = 3, SHORT_CUTS = 60 };

typedef struct Wheel {
    int duty;
    double speed, travelled;
    long counted;
} Wheel;

static uint8_t open_sides[SECTIONS];
static uint8_t visited[SECTIONS];
static Wheel wheels[WHEELS];
static double x, y; /* from the centre of the first section */
static double now, cpu_before, longest_gap;
static long iterations;
static int is_steady;

/* A random depth-first walk joins all sections; some short cuts then make loops. */
static void dig(uint32_t random) {
    int path[SECTIONS] = {0};
    int length = 1;
    while (length > 0) {
        int here = path[length - 1];
        int ways[DIRECTIONS], count = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int next = neighbour(here, direction);
            if (next >= 0 && open_sides[next] == 0) {
                ways[count++] = direction;
            }
        }
        if (count == 0) {
            length--;
        } else {
            int direction = ways[next_random(&random) % (uint32_t)count];
            add_side(open_sides, here, direction);
            path[length++] = neighbour(here, direction);
        }
    }
    for (int i = 0; i < SHORT_CUTS; i++) {
        int section = (int)(next_random(&random) % SECTIONS);
        int direction = (int)(next_random(&random) % DIRECTIONS);
        if (neighbour(section, direction) >= 0) {
            add_side(open_sides, section, direction);
        }
    }
}

void world_start(int argc, char **argv) {
    char *end = NULL;
    unsigned long seed = argc > 1 ? strtoul(argv[1], &end, 10) : 0;
    is_steady = argc == 3 && strcmp(argv[2], "--steady-clock") == 0;
    if (argc != 2 + is_steady || end == argv[1] || *end != '\0') {
        fprintf(stderr, "usage: %s SEED [--steady-clock]\n", argv[0]);
        exit(2);
    }
    dig((uint32_t)seed * 2654435761u | 1u);
}

static int current_section(void) {
    return SECTION_AT((int)lround(x / SECTION), (int)lround(y / SECTION));
}

/* From the robot's centre to the nearest wall. */
static double range(int direction) {
    double along = direction == NORTH || direction == SOUTH ? y : x;
    double offset = along - SECTION * round(along / SECTION);
    double distance = SECTION / 2 + (direction == NORTH || direction == EAST ? -offset : offset);
    for (int section = current_section(); has_side(open_sides, section, direction);) {
        section = neighbour(section, direction);
        distance += SECTION;
    }
    return distance;
}

static void draw(void) {
    for (int v = SIDE - 1; v >= 0; v--) {
        for (int u = 0; u < SIDE; u++) {
            fputs(has_side(open_sides, SECTION_AT(u, v), NORTH) ? "+   " : "+---", stdout);
        }
        puts("+");
        for (int u = 0; u < SIDE; u++) {
            int section = SECTION_AT(u, v);
            printf("%c %c ", has_side(open_sides, section, WEST) ? ' ' : '|',
                   section == current_section() ? 'R' : visited[section] ? '.' : ' ');
        }
        puts("|");
    }
    for (int u = 0; u < SIDE; u++) {
        fputs("+---", stdout);
    }
    puts("+");
}

static void finish(const char *outcome, int status) {
    draw();
    printf("%s after %ld iterations and %.2f s; the longest gap was %.0f us\n", outcome, iterations,
           now, longest_gap * 1e6);
    exit(status);
}

static void move(double seconds) {
    for (int i = 0; i < WHEELS; i++) {
        Wheel *wheel = &wheels[i];
        wheel->speed += (wheel->duty * SPEED_PER_DUTY - wheel->speed) * seconds / MOTOR_LAG;
        wheel->travelled += wheel->speed * seconds;
    }
    x = (wheels[1].travelled + wheels[2].travelled - 2 * wheels[0].travelled) / 3;
    y = (wheels[2].travelled - wheels[1].travelled) / sqrt(3);
    now += seconds;
    visited[current_section()] = 1;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        if (range(direction) < RADIUS) {
            finish("hit a wall", 1);
        }
    }
}

/* The CPU time since the iteration before began. */
static double measure_gap(void) {
    struct timespec time;
    double cpu, gap;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    cpu = (double)time.tv_sec + (double)time.tv_nsec / 1e9;
    gap = iterations == 0 ? 0 : cpu - cpu_before;
    cpu_before = cpu;
    longest_gap = fmax(longest_gap, gap);
    return gap;
}

static int read_encoder(Wheel *wheel) {
    long before = wheel->counted;
    wheel->counted = lround(wheel->travelled * COUNTS_PER_METRE);
    return (int)(wheel->counted - before);
}

void world_sense(int *north, int *east, int *south, int *west, int *encoder1, int *encoder2,
                 int *encoder3, int *micros) {
    double gap = measure_gap();
    for (double left = is_steady ? PERIOD : fmax(PERIOD, gap); left > 0; left -= PERIOD) {
        move(fmin(left, PERIOD));
    }
    if (now > TIME_LIMIT) {
        finish("gave up", 1);
    }
    iterations++;
    *north = (int)(range(NORTH) * 1000);
    *east = (int)(range(EAST) * 1000);
    *south = (int)(range(SOUTH) * 1000);
    *west = (int)(range(WEST) * 1000);
    *encoder1 = read_encoder(&wheels[0]);
    *encoder2 = read_encoder(&wheels[1]);
    *encoder3 = read_encoder(&wheels[2]);
    *micros = (int)(now * 1e6);
}

void world_act(int at_goal, int duty1, int duty2, int duty3) {
    if (at_goal) {
        int is_true = current_section() == GOAL;
        finish(is_true ? "reached the goal" : "stopped short of the goal", !is_true);
    }
    wheels[0].duty = duty1;
    wheels[1].duty = duty2;
    wheels[2].duty = duty3;
}
