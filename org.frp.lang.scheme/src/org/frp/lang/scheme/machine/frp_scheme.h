/* A machine for compiled Scheme, in a fixed heap. */
#ifndef FRP_SCHEME_H
#define FRP_SCHEME_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A word of the heap. frp_scheme_value.h says what its bits mean. */
typedef uint32_t FrpValue;

/* What the compiler writes. It can stay in flash. */
typedef struct FrpSchemeProgram {
    const char *file;
    const uint8_t *code;
    const uint8_t *text;   /* symbols and strings, each ending in a zero */
    const uint16_t *lines; /* pairs of an address and the line from there on; 0 in the library */
    uint16_t line_count;
    uint16_t global_count;
    uint16_t top_level; /* the address of the procedure that runs the file's forms */
} FrpSchemeProgram;

/* A procedure call with the threads that it has spawned. */
typedef struct FrpSchemeJob {
    FrpValue first, last; /* the queue of threads */
    int64_t *wire;        /* a task's arguments, then its results, as flat integers */
    struct FrpSchemeJob *next;
} FrpSchemeJob;

/* Free blocks shorter than this many words are listed by their size. */
#define FRP_SCHEME_SIZE_CLASSES 32

typedef struct FrpScheme {
    const FrpSchemeProgram *program;
    FrpValue *heap;
    uint32_t heap_words;
    uint32_t free[FRP_SCHEME_SIZE_CLASSES]; /* free[0] lists the longer blocks */
    FrpValue result;                        /* the R register, during an allocation */
    FrpSchemeJob *jobs;
    FrpSchemeJob top_level;
    int loaded; /* the top-level forms have run */
    uint32_t collections;
    char cause[128]; /* of the last fault */
} FrpScheme;

typedef enum FrpSchemeStatus {
    FRP_SCHEME_DONE,    /* the job has no threads left */
    FRP_SCHEME_RUNNING, /* the steps are used up, or the only thread that is awake has yielded */
    FRP_SCHEME_ASLEEP,  /* every thread is asleep */
    FRP_SCHEME_FAULT    /* a thread has ended with an error; see cause */
} FrpSchemeStatus;

void frp_scheme_init(FrpScheme *machine, const FrpSchemeProgram *program, FrpValue *heap,
                     size_t words);

/* Makes a job known to the collector; once for each job after frp_scheme_init. */
void frp_scheme_attach(FrpScheme *machine, FrpSchemeJob *job, int64_t *wire);

/* Adds a thread that calls the procedure at an address. Returns 0 if the heap is full. */
int frp_scheme_start(FrpScheme *machine, FrpSchemeJob *job, unsigned address);

int frp_scheme_has_threads(const FrpSchemeJob *job);

/* Drops all threads of a job. */
void frp_scheme_cancel(FrpSchemeJob *job);

/* Runs a job's threads in turn, and counts *steps down. A step is a call or a turn of a loop. */
FrpSchemeStatus frp_scheme_run(FrpScheme *machine, FrpSchemeJob *job, long *steps);

/* ---- The platform. These are supplied for POSIX, Windows and the GR-SAKURA. ---- */

void frp_scheme_platform_start(void);
void frp_scheme_put(char byte);
/* Shows one line about a fault of a program that runs on its own. */
void frp_scheme_report(const char *cause);
uint32_t frp_scheme_millis(void);
/* Waits for about a millisecond at most. */
void frp_scheme_idle(void);

typedef enum FrpSchemePinCall {
    FRP_SCHEME_PIN_MODE, /* 0 input, 1 output, 2 input with a pull-up */
    FRP_SCHEME_DIGITAL_WRITE,
    FRP_SCHEME_DIGITAL_READ,
    FRP_SCHEME_ANALOG_WRITE,
    FRP_SCHEME_ANALOG_READ
} FrpSchemePinCall;

/* Returns what was read, 0 after a write, or -1 if there is no such pin. */
int frp_scheme_pin(FrpSchemePinCall call, int pin, int value);

#ifdef __cplusplus
}
#endif

#endif
