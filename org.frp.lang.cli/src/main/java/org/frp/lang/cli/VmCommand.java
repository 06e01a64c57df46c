package org.frp.lang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.ir.Program;
import org.frp.lang.tasks.StackSizes;
import org.frp.lang.tasks.TaskCode;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.ImageRunner;
import org.frp.lang.vm.VmBackend;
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
    RUN,
    GEN
  }

  @Parameters(
      index = "0",
      paramLabel = "build|list|run|gen",
      description =
          "Write the image; print it as assembly; verify and run it; or write it, with the machine,"
              + " as C that has the module's interface.")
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

  @Option(
      names = "-o",
      paramLabel = "PATH",
      description = "The image for build, or the folder for gen.")
  Path output;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    if ((action == Action.BUILD || action == Action.GEN) != (output != null)) {
      throw new WrongCall("frp vm: build and gen need -o, and nothing else takes it");
    } else if (action != Action.RUN && !arguments.isEmpty()) {
      throw new WrongCall("frp vm: only run takes integers");
    } else if (action == Action.RUN && has(file, PROGRAM)) {
      throw new WrongCall("frp vm: a program needs its inputs; use frp run --engine vm " + file);
    } else if (output != null && (has(output, PROGRAM) || has(output, ASSEMBLY))) {
      throw new WrongCall(output + ": that is the name of a source file; call the image NAME.vimg");
    }
    if (action == Action.GEN) {
      generate();
      return OK;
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

  private void generate() {
    if (!has(file, PROGRAM)) {
      throw new WrongCall("frp vm: gen takes a program, NAME.mfrp");
    }
    Program program = sources.program(file, err());
    List<GeneratedFile> files =
        new ArrayList<>(VmBackend.generate(program, GeneratorOptions.DEFAULT));
    files.addAll(TaskCode.files(program, GeneratorOptions.DEFAULT, TaskCode.DEFAULT_SLICE_MICROS));
    StackSizes.adopt(program, OutputFolder.usersSources(output), files);
    WrongCall.writing(
        () -> OutputFolder.write(output, program, files).notices().forEach(err()::println));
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
