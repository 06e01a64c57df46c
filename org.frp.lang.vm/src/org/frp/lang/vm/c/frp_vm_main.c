/* Runs an image that calls no C but the library's: reads it from the file that is the first
 * argument, and prints what its step returns. Further arguments fill its first registers. */
#include "frp_vm_register.h"

#include <stdio.h>
#include <stdlib.h>

static void *require(void *found, const char *otherwise) {
    if (found == NULL) {
        fprintf(stderr, "%s\n", otherwise);
        exit(EXIT_FAILURE);
    }
    return found;
}

static uint8_t *read_file(const char *name, size_t *size) {
    FILE *file = require(fopen(name, "rb"), "cannot read the image");
    uint8_t *bytes = NULL;
    *size = 0;
    while (!feof(file) && !ferror(file)) {
        bytes = require(realloc(bytes, *size + BUFSIZ), "out of memory");
        *size += fread(bytes + *size, 1, BUFSIZ, file);
    }
    fclose(file);
    return bytes;
}

static void check(FrpVmStatus status, const char *what, const uint32_t *at) {
    if (status == FRP_VM_OK) {
        return;
    }
    fputs(what, stderr);
    if (status >= FRP_VM_BAD_INSTRUCTION && status != FRP_VM_TOO_LARGE) {
        fprintf(stderr, " at instruction %lu", (unsigned long)*at);
    }
    fprintf(stderr, ": %s\n", frp_vm_describe(status));
    exit(EXIT_FAILURE);
}

static void print(FrpVmOid result) {
    switch (result.tag) {
    case FRP_VM_INT_TAG: printf("%ld\n", (long)frp_vm_signed(result.payload)); break;
    case FRP_VM_FLOAT_TAG: printf("%.9g\n", frp_vm_float2real(result.payload)); break;
    case FRP_VM_CHAR_TAG: printf("U+%04lX\n", (unsigned long)result.payload); break;
    default: printf("block %lu\n", (unsigned long)result.payload);
    }
}

int main(int count, char **arguments) {
    static FrpVm vm;
    FrpVmVerdict verdict;
    size_t size;
    const uint8_t *image = read_file(require(arguments[1], "name an image"), &size);
    FrpVmStatus status = frp_vm_verify(image, size, &frp_vm_math, FRP_VM_UNBOUNDED, &verdict);
    uint32_t i;
    if (verdict.missing != NULL) {
        fprintf(stderr, "refused: it needs the function %s\n", verdict.missing);
        return EXIT_FAILURE;
    }
    check(status, "refused", &verdict.at);
    frp_vm_load(&vm, image, &frp_vm_math, require(malloc(verdict.bytes + 1), "out of memory"), verdict.bytes);
    check(frp_vm_start(&vm), "stopped", &vm.at);
    vm.base = 0;
    for (i = 0; i + 2 < (uint32_t)count; i++) {
        require(i < vm.register_count ? &vm : NULL, "there are more arguments than registers");
        frp_vm_write_int(&vm, i, (uint32_t)strtol(arguments[i + 2], NULL, 10));
    }
    check(frp_vm_step(&vm), "stopped", &vm.at);
    vm.base = 0;
    print(frp_vm_read_oid(&vm, 0));
    return EXIT_SUCCESS;
}
