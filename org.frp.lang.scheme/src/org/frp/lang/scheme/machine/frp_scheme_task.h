/* Scheme procedures as tasks, for generated code. */
#ifndef FRP_SCHEME_TASK_H
#define FRP_SCHEME_TASK_H

#include "frp_scheduler.h"
#include "frp_scheme.h"

/* The bytes of an instance's heap, for a resource that has no HEAPSIZE_<Resource>. */
#ifndef FRP_DEFAULT_HEAPSIZE
#define FRP_DEFAULT_HEAPSIZE 16384
#endif

/* The budget of a slice. A step is about 180 RX instructions: two microseconds or so. */
#ifndef FRP_SLICE_STEPS
#define FRP_SLICE_STEPS ((long)(FRP_SLICE_US) / 2 + 1)
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* One slice of the task that calls the procedure at an address. The instance's first task runs the
 * file's top-level forms first. */
FrpStatus frp_scheme_slice(FrpScheme *machine, FrpSchemeJob *job, const FrpTask *task,
                           unsigned address, long steps);

#ifdef __cplusplus
}
#endif

#endif
