package org.frp.lang.vm;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.Program;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.compile.VmCompiler;
import org.frp.lang.vm.link.HostCode;

/** Puts the machine and a program's image behind the module's C interface. */
public final class VmBackend {
  private static final String ENTRY_POINTS =
      """
      #include <stdlib.h>

      %s
      static FrpVm frp_vm_machine;
      static uint64_t frp_vm_block[%d];

      /* Only a fault of the compiler, or a change to this file, can end here. */
      static void frp_vm_require(FrpVmStatus frp_status)
      {
          if (frp_status != FRP_VM_OK) exit(100 + (int)frp_status);
      }

      static void frp_vm_begin(void)
      {
          FrpVmVerdict frp_verdict;
          frp_vm_require(frp_vm_verify(frp_vm_image, sizeof frp_vm_image, &frp_vm_host, FRP_VM_UNBOUNDED, &frp_verdict));
          frp_vm_require(frp_vm_load(&frp_vm_machine, frp_vm_image, &frp_vm_host, frp_vm_block, sizeof frp_vm_block));
          frp_vm_require(frp_vm_start(&frp_vm_machine));
      }

      %s
      {
          %s
          frp_vm_begin();
          for (;;) frp_vm_require(frp_vm_step(&frp_vm_machine));
      }

      #ifdef %s
      %s
      {
          (void)frp_state;
          %4$s
          frp_vm_begin();
      }

      %7$s
      {
          (void)frp_state;
          frp_vm_require(frp_vm_step(&frp_vm_machine));
      }
      #endif
      """;

  private VmBackend() {}

  /** The module's header and source, and the machine. There is one state, whatever is passed. */
  public static List<GeneratedFile> generate(Program program, GeneratorOptions options) {
    Image image = VmCompiler.compile(program);
    HostCode host = new HostCode(program, options, List.of());
    String entryPoints =
        ENTRY_POINTS.formatted(
            HostCode.array("frp_vm_image", image.bytes()),
            image.memoryBytes(Long.BYTES) / Long.BYTES + 1,
            host.activatePrototype(),
            host.startTasks(),
            host.api().stepMacro(),
            host.initPrototype(),
            host.stepPrototype());
    List<GeneratedFile> files = new ArrayList<>(MachineFiles.all());
    files.addAll(host.files(entryPoints));
    return files;
  }
}
