package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.compiler.Compilation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin of the commands that write C into a folder. */
final class CodeOptions {
  static final String BOARD = "gr-sakura";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write; the current folder by default.")
  Path folder = Path.of("");

  @Option(names = "--nomain", description = "Leave out every file that you would fill in.")
  boolean noMain;

  @Mixin CompilationOptions c;

  /** A folder that cannot be written is the call's fault. */
  FirmwareProject write(Function<Path, FirmwareProject> generator) {
    List<FirmwareProject> written = new ArrayList<>();
    WrongCall.writing(() -> written.add(generator.apply(folder)));
    return written.get(0);
  }

  FirmwareProject writeFirmware(Compilation compilation, boolean sketch) {
    // A material is the program's fault, so it is refused outside of write.
    compilation.program();
    var options = new FirmwareOptions(sketch, noMain, c.sliceMicros, c.headers);
    return write(place -> FirmwareGenerator.generate(compilation, place, options));
  }
}
