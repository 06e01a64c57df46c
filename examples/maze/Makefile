# make && build/MazeRunner 1 && build/BlockingRunner 1
FRP ?= ../../frp
BUILD ?= build
SLICE_US ?= 200
CFLAGS ?= -O2 -Wall -Wextra

SHARED = MazeGraphTasks.c world.c

all: $(BUILD)/MazeRunner $(BUILD)/BlockingRunner

$(BUILD)/%: %.mfrp %Main.c $(SHARED) $(wildcard *.h) Drive.mfrp Pid.mfrp Maze.mfrp
	$(FRP) gen $< --nomain --slice-us $(SLICE_US) -o $@-c
	$(CC) $(CFLAGS) -I. -I$@-c $@-c/*.c $*Main.c $(SHARED) -lm -pthread -o $@

.PHONY: all
