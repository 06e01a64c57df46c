package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.generator.CGenerator;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.ir.Program;
import org.frp.lang.tasks.TaskCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp gen}. */
@Command(
    description = "Prints each file that it writes. A file that you fill in is never overwritten.")
final class GenCommand extends FrpCommand {
  private static final String HOST = "host";
  private static final String BOARD = "gr-sakura";

  @Parameters(paramLabel = "FILE", description = "The top module.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write; the current folder by default.")
  Path folder = Path.of("");

  @Option(
      names = "--target",
      paramLabel = HOST + "|" + BOARD,
      description = "Portable C, the default, or a firmware project.")
  String target;

  @Option(names = "--nomain", description = "Leave out every file that you would fill in.")
  boolean noMain;

  @Option(names = "--cpp", description = "Write .cpp files, with C++ linkage.")
  boolean cpp;

  @Option(names = "--step", description = "Compile in the functions that run one iteration.")
  boolean stepwise;

  @Option(
      names = "--sketch",
      description = "For the GR-SAKURA: write setup() and loop() for the sketch library.")
  boolean sketch;

  @Option(
      names = "--header",
      paramLabel = "NAME",
      description = "Include a header that the program's primfuncs need.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--slice-us",
      paramLabel = "N",
      description = "The length of a task's slice, in microseconds.")
  int sliceMicros = TaskCode.DEFAULT_SLICE_MICROS;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    if (target != null && !List.of(HOST, BOARD).contains(target)) {
      throw new WrongCall("--target is " + HOST + " or " + BOARD + ", not " + target);
    }
    if (sliceMicros < 1) {
      throw new WrongCall("--slice-us needs a number above 0");
    }
    if (headers.stream().anyMatch(header -> !header.matches("[^<>\"\\p{Cc}]+|<[^<>\\p{Cc}]+>"))) {
      throw new WrongCall("--header takes a name such as adc.h or <Arduino.h>");
    }
    Program program = sources.program(file, err());
    GeneratorOptions options = new GeneratorOptions(cpp, stepwise, headers);
    List<GeneratedFile> files = new ArrayList<>(CGenerator.generate(program, options));
    files.addAll(TaskCode.files(program, options, sliceMicros));
    files.removeIf(generated -> noMain && generated.ownedByUser());
    WrongCall.writing(() -> print(OutputFolder.write(folder, program, files)));
    return OK;
  }

  private void print(OutputFolder.Result result) {
    result.generated().forEach(path -> out().println("wrote " + path));
    result.kept().forEach(path -> out().println("kept " + path));
    result.removed().forEach(path -> out().println("removed " + path));
  }
}
