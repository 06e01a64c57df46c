package org.frp.lang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.ImageRunner;
import org.frp.lang.vm.code.Assembler;
import org.frp.lang.vm.code.Disassembler;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.compile.VmCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp vm}: the assembler, the disassembler, and a machine to try their code on. */
@Command(description = "To run a program on a trace, use frp run --engine vm.")
final class VmCommand extends FrpCommand {
  private static final int LARGEST_IMAGE = 64 << 20;
  private static final String PROGRAM = ".mfrp";
  private static final String ASSEMBLY = ".vasm";

  /** What to do with the code. */
  enum Action {
    BUILD,
    LIST,
    RUN
  }

  @Parameters(
      index = "0",
      paramLabel = "build|list|run",
      description = "Write the image, print it as assembly, or verify and run it.")
  Action action;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A program (.mfrp), assembly (.vasm) or an image.")
  Path file;

  @Parameters(
      index = "2..*",
      paramLabel = "INTEGER",
      description = "For run: what the first registers hold.")
  List<Integer> arguments = new ArrayList<>();

  @Option(names = "-o", paramLabel = "IMAGE", description = "For build: the file to write.")
  Path output;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    if ((action == Action.BUILD) != (output != null)) {
      throw new WrongCall("frp vm: build needs -o IMAGE, and nothing else takes it");
    } else if (action != Action.RUN && !arguments.isEmpty()) {
      throw new WrongCall("frp vm: only run takes integers");
    } else if (action == Action.RUN && has(file, PROGRAM)) {
      throw new WrongCall("frp vm: a program needs its inputs; use frp run --engine vm " + file);
    } else if (output != null && (has(output, PROGRAM) || has(output, ASSEMBLY))) {
      throw new WrongCall(output + ": that is the name of a source file; call the image NAME.vimg");
    }
    byte[] image = image(WrongCall.requireFile(file));
    if (action == Action.RUN) {
      try (ImageRunner machine = new ImageRunner(err()::println)) {
        out().println(blamingFile(() -> machine.run(image, arguments)));
      }
    } else {
      Image read = blamingFile(() -> Image.read(image));
      if (action == Action.LIST) {
        out().print(Disassembler.text(read));
      } else {
        WrongCall.writing(() -> AtomicFiles.write(output, image));
      }
    }
    return OK;
  }

  private byte[] image(Path source) {
    if (has(source, PROGRAM)) {
      return VmCompiler.compile(sources.program(source, err())).bytes();
    } else if (has(source, ASSEMBLY)) {
      return Assembler.assemble(TextFile.read(source).text(), source.toString()).bytes();
    }
    try (InputStream in = Files.newInputStream(source)) {
      byte[] bytes = in.readNBytes(LARGEST_IMAGE);
      if (in.read() >= 0) {
        throw new UserError(source + ": this is too large for an image");
      }
      return bytes;
    } catch (IOException failure) {
      throw new WrongCall(source + ": cannot read: " + AtomicFiles.reason(failure));
    }
  }

  private <T> T blamingFile(Supplier<T> work) {
    try {
      return work.get();
    } catch (UserError error) {
      throw new UserError(file + ": " + error.getMessage(), error);
    }
  }

  private static boolean has(Path path, String extension) {
    return path.toString().endsWith(extension);
  }
}
