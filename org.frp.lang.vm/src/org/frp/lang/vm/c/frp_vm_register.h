/* The module Register: registers that tag and untag only when asked, and keep the result.
 * A register is counted from the window's base. A read that fails sets the machine's status, and
 * from then on no write, and no read of a number, has an effect. */
#ifndef FRP_VM_REGISTER_H
#define FRP_VM_REGISTER_H

#include "frp_vm_data.h"

/* Each field has an array of its own, so that a register's number indexes it without a shift. A
 * character lies in the integer's place, as no register holds both. */
enum { FRP_VM_I, FRP_VM_VALID, FRP_VM_F, FRP_VM_PAYLOAD, FRP_VM_FIELDS };

/* The field FRP_VM_VALID. All zeros is an untagged integer. The word's tag lies above these. */
enum { FRP_VM_NO_I = 1, FRP_VM_HAS_F = 2, FRP_VM_HAS_C = 4, FRP_VM_HAS_OID = 8 };
#define FRP_VM_TAG_SHIFT 4

uint32_t frp_vm_read_int(FrpVm *vm, uint32_t src);
uint32_t frp_vm_read_float(FrpVm *vm, uint32_t src);
uint32_t frp_vm_read_char(FrpVm *vm, uint32_t src);
uint32_t frp_vm_read_pointer(FrpVm *vm, uint32_t src);
FrpVmOid frp_vm_read_oid(FrpVm *vm, uint32_t src);

void frp_vm_write_int(FrpVm *vm, uint32_t dst, uint32_t i);
void frp_vm_write_float(FrpVm *vm, uint32_t dst, uint32_t f);
void frp_vm_write_char(FrpVm *vm, uint32_t dst, uint32_t c);
void frp_vm_write_oid(FrpVm *vm, uint32_t dst, FrpVmOid oid);

/* With all that the source has kept. */
void frp_vm_move(FrpVm *vm, uint32_t dst, uint32_t src);

/* Makes the register 0 if it holds a pointer. */
void frp_vm_release(FrpVm *vm, uint32_t dst);

#endif
