package org.frp.lang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.scheme.SchemeLanguage;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.sim.engine.HostCompiler;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp scheme}: the program runs on the same machine as on the board, built for the host. */
@Command(description = "It is compiled to bytecode, and the machine is built with cc, or with CC.")
final class SchemeCommand extends FrpCommand {
  private static final int HOST_HEAP_BYTES = 32 << 20;

  @Parameters(paramLabel = "FILE", description = "A .scm file.")
  Path file;

  @Mixin HeapOption heap;

  @Option(
      names = "-o",
      paramLabel = "DIR",
      description = "Write the C to a folder, and run nothing.")
  Path output;

  @Override
  int call() {
    int heapBytes = heap.bytes().orElse(HOST_HEAP_BYTES);
    if (heapBytes < SchemeLanguage.SMALLEST_HEAP_BYTES
        || heapBytes > SchemeLanguage.LARGEST_HEAP_BYTES) {
      throw new WrongCall(
          "--heap takes %s to %s bytes"
              .formatted(SchemeLanguage.SMALLEST_HEAP_BYTES, SchemeLanguage.LARGEST_HEAP_BYTES));
    }
    List<GeneratedFile> files =
        new SchemeLanguage().standalone(WrongCall.requireFile(file), OptionalInt.of(heapBytes));
    if (output != null) {
      WrongCall.writing(
          () -> files.forEach(each -> AtomicFiles.write(output.resolve(each.name()), each.text())));
      return OK;
    }
    try (ScratchFolder folder = new ScratchFolder()) {
      Path executable = HostCompiler.build(folder, files, List.of("-O2"), err()::println);
      try (Child program = new Child(List.of(executable.toString()), err()::println)) {
        program.output().transferTo(console().rawOut());
        return program.finish() == 0 ? OK : FAILED;
      }
    } catch (IOException failure) {
      throw new UserError(file + ": cannot run: " + AtomicFiles.reason(failure), failure);
    }
  }
}
