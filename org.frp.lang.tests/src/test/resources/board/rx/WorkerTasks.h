#include "Preempted.h"

struct Worker {
    int unused;
};
