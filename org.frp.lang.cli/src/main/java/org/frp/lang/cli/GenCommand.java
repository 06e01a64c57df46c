package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.generator.CGenerator;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.tasks.StackSizes;
import org.frp.lang.tasks.TaskCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp gen}. */
@Command(
    description = "Prints each file that it writes. A file that you fill in is never overwritten.")
final class GenCommand extends FrpCommand {
  @Parameters(paramLabel = "FILE", description = "The top module.")
  Path file;

  @Option(names = "--cpp", description = "Write .cpp files, with C++ linkage.")
  boolean cpp;

  @Option(names = "--step", description = "Compile in the functions that run one iteration.")
  boolean stepwise;

  @Option(
      names = "--no-prototypes",
      description = "Leave Input, Output and the device hooks out of the header.")
  boolean noPrototypes;

  @Option(
      names = "--sketch",
      description = "Write setup() and loop() for the board's sketch library.")
  boolean sketch;

  @Mixin CodeOptions code;
  @Mixin SourceOptions sources;

  @Override
  int call() {
    if (code.target != null && !CodeOptions.HOST.equals(code.target) && code.board().isEmpty()) {
      throw new WrongCall(
          "--target is "
              + CodeOptions.HOST
              + " or "
              + new CodeOptions.Targets()
              + ", not "
              + code.target);
    }
    code.c.check();
    if (sketch || code.board().isPresent()) {
      generateFirmware();
    } else {
      generateForHost();
    }
    return OK;
  }

  private void generateFirmware() {
    if (CodeOptions.HOST.equals(code.target)) {
      throw new WrongCall("--sketch is for --target " + new CodeOptions.Targets());
    }
    if (noPrototypes) {
      throw new WrongCall("--no-prototypes is for --target " + CodeOptions.HOST);
    }
    if (cpp) {
      throw new WrongCall(
          "--cpp is for --target "
              + CodeOptions.HOST
              + "; the board's files are C, in a sketch too");
    }
    FirmwareProject project =
        code.writeFirmware(
            sources,
            file,
            sketch ? CodeOptions.Firmware.SKETCH : CodeOptions.Firmware.ORDINARY,
            err());
    project.notices().forEach(err()::println);
    print(project.files());
  }

  private void generateForHost() {
    Program program = sources.compile(file, err(), top -> NumberSizes.HOST).program();
    GeneratorOptions options = new GeneratorOptions(cpp, stepwise, code.c.headers, !noPrototypes);
    List<GeneratedFile> files = new ArrayList<>(CGenerator.generate(program, options));
    files.addAll(TaskCode.files(program, options, code.c.sliceMicros));
    files.removeIf(generated -> code.noMain && generated.ownedByUser());
    StackSizes.adopt(program, OutputFolder.usersSources(code.folder), files);
    WrongCall.writing(
        () -> {
          OutputFolder.Result result = OutputFolder.write(code.folder, program, files);
          result.notices().forEach(err()::println);
          print(result);
        });
  }

  private void print(OutputFolder.Result result) {
    result.generated().forEach(path -> out().println("wrote " + path));
    result.kept().forEach(path -> out().println("kept " + path));
    result.removed().forEach(path -> out().println("removed " + path));
  }
}
