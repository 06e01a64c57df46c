package org.frp.lang.scheme;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tasks.SlotCode;
import org.frp.lang.tasks.TaskLanguage;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/** Scheme, for tasks and for programs of its own. */
public final class SchemeLanguage implements TaskLanguage {
  public static final int SMALLEST_HEAP_BYTES = 256;

  /** An object's header has room for no larger size. */
  public static final int LARGEST_HEAP_BYTES = 128 << 20;

  private static final int DEFAULT_HEAP_BYTES = 16 << 10;

  private static final List<String> MACHINE =
      List.of(
          "frp_scheme.h",
          "frp_scheme_code.h",
          "frp_scheme_value.h",
          "frp_scheme_heap.c",
          "frp_scheme_machine.c",
          "frp_scheme_platform.c",
          "frp_scheme_primitives.c",
          "frp_scheme_text.c",
          "frp_scheme_threads.c");

  @Override
  public String extension() {
    return ".scm";
  }

  @Override
  public List<Problem> check(ResourceType resource) {
    try {
      return DeepStack.call(() -> new Implementation(resource).problems());
    } catch (UserError unreadable) {
      return List.of(new Problem(Optional.empty(), unreadable.getMessage()));
    }
  }

  @Override
  public List<GeneratedFile> runtime(GeneratorOptions options) {
    return machineWith(options, "frp_scheme_task.h", "frp_scheme_task.c");
  }

  @Override
  public String implement(ResourceType resource, String symbol, List<SlotCode> slots) {
    return DeepStack.call(
        () -> new TaskTables(resource, symbol, new Implementation(resource).image()).code(slots));
  }

  @Override
  public List<GeneratedFile> standalone(Path file, OptionalInt heapBytes) {
    int heap = heapBytes.orElse(DEFAULT_HEAP_BYTES);
    if (heap < SMALLEST_HEAP_BYTES || heap > LARGEST_HEAP_BYTES) {
      throw new UserError(
          "a heap takes %s to %s bytes, not %s"
              .formatted(SMALLEST_HEAP_BYTES, LARGEST_HEAP_BYTES, heap));
    }
    String header =
        """
        #include "frp_scheme.h"

        #ifndef FRP_SCHEME_HEAPSIZE
        #define FRP_SCHEME_HEAPSIZE %s
        #endif

        %s\
        """
            .formatted(heap, DeepStack.call(() -> compile(file)).toC("frp_scheme_program"));
    List<GeneratedFile> files =
        machineWith(GeneratorOptions.DEFAULT, "frp_scheme_main.c", "frp_scheme_serial.c");
    files.add(new GeneratedFile("frp_scheme_program.h", header, false));
    return files;
  }

  private static Image compile(Path file) {
    Source source = new Source(file);
    return source
        .link(List.of())
        .orElseThrow(
            () ->
                new UserError(
                    source.errors().stream()
                        .map(source::render)
                        .collect(Collectors.joining("\n"))));
  }

  private static List<GeneratedFile> machineWith(GeneratorOptions options, String... more) {
    List<String> names = new ArrayList<>(MACHINE);
    names.addAll(List.of(more));
    return new ArrayList<>(RuntimeFiles.read(SchemeLanguage.class, "machine", names, options));
  }
}
