package org.frp.lang.vm;

import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.tasks.RuntimeFiles;

/** The machine's C. */
public final class MachineFiles {
  private static final String NAMES =
      """
      frp_vm.h frp_vm_data.h frp_vm_register.h frp_vm_register.c frp_vm_memory.h frp_vm_memory.c
      frp_vm_code_record.h frp_vm_activation_record.h frp_vm_instruction.h frp_vm_instruction.c
      frp_vm_run.c frp_vm_verifier.h frp_vm_verifier.c frp_vm_image.c frp_vm_library.h
      frp_vm_wide.c frp_vm_math.c
      """;

  private MachineFiles() {}

  /** For one folder. */
  public static List<GeneratedFile> all() {
    return Stream.of(NAMES.split("\\s+")).map(MachineFiles::read).toList();
  }

  /** With a {@code main} that runs the image in a file. */
  public static List<GeneratedFile> withMain() {
    return Stream.concat(all().stream(), Stream.of(read("frp_vm_main.c"))).toList();
  }

  private static GeneratedFile read(String name) {
    return new GeneratedFile(name, RuntimeFiles.text(MachineFiles.class, "c/" + name), false);
  }
}
