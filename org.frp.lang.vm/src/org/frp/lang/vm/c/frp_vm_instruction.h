/* The module Instruction: what each one does, as the specification says it. */
#ifndef FRP_VM_INSTRUCTION_H
#define FRP_VM_INSTRUCTION_H

#include "frp_vm.h"

/* Runs one instruction of a verified image. Returns the next, or NULL at the end or an error. */
const uint8_t *frp_vm_execute(FrpVm *vm, const uint8_t *pc);

#endif
