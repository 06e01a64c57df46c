/* Live firmware: the program is an image for the virtual machine, and the serial port can replace it.
 * Whoever reaches that port can change the program. */
#ifndef FRP_LIVE_H
#define FRP_LIVE_H

#include "frp_vm.h"

/* What frp generates for one module. */
typedef struct {
    const FrpVmHost *host;
    const uint8_t *first_image, *manifest;
    uint32_t first_image_bytes, manifest_bytes;
    uint8_t *images; /* two of image_bytes: one runs while the other arrives */
    void *machine;
    uint32_t *kept;
    uint8_t *modes; /* of each device; 0 and 1 for off and on */
    uint32_t image_bytes, machine_bytes, kept_words, devices, most_steps, baud;
} FrpLiveFirmware;

void frp_live_start(const FrpLiveFirmware *firmware);

/* Runs an iteration, of the new program if one has arrived. */
void frp_live_step(void);

/* Whether the next iteration will be that of a new program. */
int frp_live_has_update(void);

/* Attends to the serial port. Within an iteration it does nothing. */
void frp_live_serve(void);

/* ---- What an image calls. Each value is one word or more. ---- */

/* Whether this step is to save the program's values instead of running. */
int frp_live_is_leaving(void);

/* Starts a saved value. */
int frp_live_key(int key);

/* Adds to the saved value, or else to the iteration's report. */
int frp_live_put(int word);
int frp_live_put_float(float value);
int frp_live_put_double(double value);

/* Whether the program before has saved this value, which the next gets then read. If it has not,
 * frp_live_find notes that for the user. */
int frp_live_has(int key);
int frp_live_find(int key);
int frp_live_get(void);
float frp_live_get_float(void);
double frp_live_get_double(void);

/* The mode that a device is in. It outlives a program. */
int frp_live_mode(int device);
/* Notes a device's mode, and tells whether its hook is due. */
int frp_live_turn(int device, int mode);

#endif
