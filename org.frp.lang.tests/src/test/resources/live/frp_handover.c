/* Runs an image so that it hands its values over to a fresh copy of itself in two of three iterations.
 * Nothing else of the machine survives. */
#include <stdlib.h>
#include <string.h>

#include "frp_handover.h"
#include "frp_live_parts.h"

static FrpVm vm;
static uint64_t block[1 << 14];
static uint32_t kept[1 << 16];
static uint8_t modes[256];

static void require(int holds) {
    if (!holds) {
        exit(100);
    }
}

static void launch(const uint8_t *image, const FrpVmHost *host, size_t bytes) {
    memset(block, 0x55, bytes);
    require(frp_vm_load(&vm, image, host, block, sizeof block) == FRP_VM_OK);
    frp_live_offer(1);
    require(frp_vm_start(&vm) == FRP_VM_OK);
}

void frp_handover_run(const uint8_t *image, size_t size, const FrpVmHost *host, uint32_t words) {
    FrpVmVerdict verdict;
    uint32_t iteration, missed;
    require(frp_vm_verify(image, size, host, FRP_VM_UNBOUNDED, &verdict) == FRP_VM_OK);
    require(verdict.bytes <= sizeof block && words <= sizeof kept / sizeof *kept);
    frp_live_keep_in(kept, words);
    launch(image, host, verdict.bytes);
    for (iteration = 0;; iteration++) {
        if (iteration % 3 != 1) {
            frp_live_save(&vm);
            launch(image, host, verdict.bytes);
            require(frp_live_load(frp_live_missed(&missed)) == 0);
        }
        require(frp_vm_step(&vm) == FRP_VM_OK);
    }
}

void frp_live_report_word(uint32_t word) {
    (void)word;
}

int frp_live_mode(int device) {
    return modes[device];
}

int frp_live_turn(int device, int mode) {
    int changes = modes[device] != mode;
    modes[device] = (uint8_t)mode;
    return changes;
}
