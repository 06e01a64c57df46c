/* Receives an image beside the running one, verifies it, and changes over between two iterations.
 * Every request may be repeated or lost. The computer names each update by a ticket; the firmware's
 * own program has the ticket 0. */
#include <string.h>

#include "frp_board.h"
#include "frp_live_parts.h"

#define CONTENT_BYTES 224u

/* How far the latest update has come. */
typedef enum { NO_UPDATE, ARRIVING, VERIFIED, TAKEN_OVER, REFUSED, OTHER_FIRMWARE } Phase;

enum { MANIFEST, MISSED_VALUES, MISSING_FUNCTION };

static const FrpLiveFirmware *firmware;
static uint32_t firmware_id;
static FrpVm vm;
static int is_between_iterations;

static struct {
    const uint8_t *image;
    uint32_t ticket;
    FrpVmStatus fault; /* why the firmware's own program has taken over */
} running;

static struct {
    Phase phase;
    uint8_t *image;
    uint32_t ticket, size, received;
    int keeps_values;
    FrpVmStatus refusal;
    const char *missing;
} update;

static void send_status(uint8_t request) {
    uint8_t body[22] = {FRP_LIVE_STATUS, request, FRP_LIVE_VERSION};
    body[3] = (uint8_t)update.phase;
    body[4] = (uint8_t)update.refusal;
    body[5] = (uint8_t)running.fault;
    frp_live_store(body + 6, firmware_id);
    frp_live_store(body + 10, running.ticket);
    frp_live_store(body + 14, update.ticket);
    frp_live_store(body + 18, update.received);
    frp_live_send(body, sizeof body);
}

static void send_content(uint8_t request, uint8_t subject, uint32_t offset) {
    uint8_t body[6 + CONTENT_BYTES] = {FRP_LIVE_CONTENT, request};
    const uint8_t *bytes = firmware->manifest;
    uint32_t size = firmware->manifest_bytes, count;
    if (subject == MISSED_VALUES) {
        bytes = frp_live_missed(&size);
    } else if (subject == MISSING_FUNCTION) {
        bytes = (const uint8_t *)(update.missing != NULL ? update.missing : "");
        size = (uint32_t)strlen((const char *)bytes);
    }
    offset = offset < size ? offset : size;
    count = size - offset < CONTENT_BYTES ? size - offset : CONTENT_BYTES;
    frp_live_store(body + 2, size);
    memcpy(body + 6, bytes + offset, count);
    frp_live_send(body, 6 + count);
}

static void refuse(FrpVmStatus reason) {
    update.phase = REFUSED;
    update.refusal = reason;
}

static void begin(uint32_t ticket, uint32_t meant_for, uint32_t size, int keeps_values) {
    if (ticket == update.ticket || ticket == 0) {
        return;
    }
    memset(&update, 0, sizeof update);
    update.phase = ARRIVING;
    update.image = firmware->images + (running.image == firmware->images ? firmware->image_bytes : 0);
    update.ticket = ticket;
    update.size = size;
    update.keeps_values = keeps_values;
    if (meant_for != firmware_id) {
        update.phase = OTHER_FIRMWARE;
    } else if (size > firmware->image_bytes) {
        refuse(FRP_VM_TOO_LARGE);
    }
}

static void verify(void) {
    FrpVmVerdict verdict;
    FrpVmStatus status =
        frp_vm_verify(update.image, update.size, firmware->host, firmware->most_steps, &verdict);
    if (status != FRP_VM_OK) {
        update.missing = status == FRP_VM_MISSING_FUNCTION ? verdict.missing : NULL;
        refuse(status);
    } else if (verdict.bytes > firmware->machine_bytes) {
        refuse(FRP_VM_TOO_LARGE);
    } else {
        update.phase = VERIFIED;
    }
}

/* Much of an image is zeros. So a byte's bits tell which of the next eight bytes are not, and only
 * those follow it. */
static void take_data(uint32_t offset, const uint8_t *packed, const uint8_t *end) {
    if (update.phase != ARRIVING || offset != update.received) {
        return;
    }
    while (packed < end) {
        unsigned present = *packed++, bit;
        for (bit = 1; bit <= 0x80u && update.received < update.size; bit <<= 1) {
            update.image[update.received++] = (present & bit) && packed < end ? *packed++ : 0;
        }
    }
    if (update.received == update.size) {
        verify();
    }
}

static void obey(const uint8_t *body, unsigned size) {
    uint8_t kind = size > 0 ? body[0] : 0;
    unsigned i;
    if (kind == FRP_LIVE_ASK && size == 2) {
        send_status(body[1]);
    } else if (kind == FRP_LIVE_BEGIN && size == 14) {
        begin(frp_live_load(body + 1), frp_live_load(body + 5), frp_live_load(body + 9), body[13]);
    } else if (kind == FRP_LIVE_DATA && size >= 9 && frp_live_load(body + 1) == update.ticket) {
        take_data(frp_live_load(body + 5), body + 9, body + size);
    } else if (kind == FRP_LIVE_READ && size == 7) {
        send_content(body[1], body[2], frp_live_load(body + 3));
    } else if (kind == FRP_LIVE_TYPE) {
        for (i = 1; i < size; i++) {
            frp_live_type(body[i]);
        }
    } else if (kind == FRP_LIVE_LEAVE) {
        frp_live_detach();
    }
}

static FrpVmStatus launch(const uint8_t *image, int keeps_values) {
    FrpVmStatus status =
        frp_vm_load(&vm, image, firmware->host, firmware->machine, firmware->machine_bytes);
    frp_live_offer(keeps_values);
    return status != FRP_VM_OK ? status : frp_vm_start(&vm);
}

static FrpVmStatus iterate(void) {
    frp_live_open_report();
    return frp_vm_step(&vm);
}

static void start_own_program(FrpVmStatus fault) {
    running.image = firmware->first_image;
    running.ticket = 0;
    running.fault = fault;
    frp_live_report_for(0);
    if (launch(running.image, 0) != FRP_VM_OK) {
        frp_halt();
    }
}

/* If the new program does not get through an iteration, the old one goes on from what it saved. */
static void change_over(void) {
    FrpVmStatus status;
    frp_live_save(&vm);
    status = launch(update.image, update.keeps_values);
    if (status == FRP_VM_OK && (status = iterate()) == FRP_VM_OK) {
        running.image = update.image;
        running.ticket = update.ticket;
        running.fault = FRP_VM_OK;
        update.phase = TAKEN_OVER;
        frp_live_report_for(running.ticket);
        frp_live_close_report();
    } else {
        refuse(status);
        if ((status = launch(running.image, 1)) != FRP_VM_OK) {
            start_own_program(status);
        }
    }
    if (frp_live_is_attached()) {
        send_status(0);
    }
}

void frp_live_start(const FrpLiveFirmware *own) {
    FrpVmVerdict verdict;
    firmware = own;
    firmware_id = frp_vm_checksum(own->manifest, own->manifest_bytes);
    frp_live_keep_in(own->kept, own->kept_words);
    frp_line_start(own->baud);
    if (frp_vm_verify(own->first_image, own->first_image_bytes, own->host, own->most_steps,
                      &verdict) != FRP_VM_OK) {
        frp_halt();
    }
    start_own_program(FRP_VM_OK);
    is_between_iterations = 1;
}

void frp_live_serve(void) {
    if (is_between_iterations) {
        frp_live_receive(obey);
        frp_live_send_reports();
    }
}

int frp_live_has_update(void) {
    return update.phase == VERIFIED;
}

void frp_live_step(void) {
    FrpVmStatus status;
    frp_live_serve();
    is_between_iterations = 0;
    if (frp_live_has_update()) {
        change_over();
    } else if ((status = iterate()) == FRP_VM_OK) {
        frp_live_close_report();
    } else {
        start_own_program(status);
    }
    is_between_iterations = 1;
}

int frp_live_mode(int device) {
    return (uint32_t)device < firmware->devices ? firmware->modes[device] : 0;
}

int frp_live_turn(int device, int mode) {
    if ((uint32_t)device >= firmware->devices || firmware->modes[device] == mode) {
        return 0;
    }
    firmware->modes[device] = (uint8_t)mode;
    return 1;
}
