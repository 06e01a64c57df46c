package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.firmware.MissingTool;
import org.frp.lang.board.firmware.Toolchain;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.tasks.TaskLanguage;
import org.frp.lang.tasks.TaskLanguages;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp build}. */
@Command(
    description = "Writes the C project, compiles it to DIR/<Module>.bin, and prints its sizes.")
final class BuildCommand extends FrpCommand {
  private static final String BOARD = CodeOptions.BOARD;

  @Parameters(paramLabel = "FILE", description = "The top module, or a Scheme program.")
  Path file;

  @Option(names = "--target", paramLabel = BOARD, description = "The board; there is only one.")
  String target = BOARD;

  @Option(
      names = "--toolchain",
      paramLabel = "DIR",
      description = "The folder of rx-elf-gcc, instead of $FRP_RX_TOOLCHAIN, PATH or the cache.")
  String toolchain = "";

  @Option(names = "--heap", paramLabel = "BYTES", description = "The heap of a Scheme program.")
  Integer heapBytes;

  @Mixin CodeOptions code;
  @Mixin SourceOptions sources;

  @Override
  int call() {
    if (!target.equals(BOARD)) {
      throw new WrongCall(
          "frp build: the only target is %s; for a host, use frp gen and its C compiler"
              .formatted(BOARD));
    }
    code.c.check();
    FirmwareProject project =
        TaskLanguages.forFile(file).map(this::standalone).orElseGet(this::reactive);
    project.warnings().forEach(err()::println);
    FirmwareImage image = FirmwareBuild.run(project, findToolchain(project), err()::println);
    out().println(image.file());
    out().println(image.sizes());
    return OK;
  }

  private FirmwareProject reactive() {
    if (heapBytes != null) {
      throw new WrongCall("frp build: --heap is for a Scheme program; a module has no heap");
    }
    return code.writeFirmware(sources.compile(file, err()), false);
  }

  private FirmwareProject standalone(TaskLanguage language) {
    OptionalInt heap = heapBytes == null ? OptionalInt.empty() : OptionalInt.of(heapBytes);
    List<GeneratedFile> files = language.standalone(WrongCall.requireFile(file), heap);
    return code.write(folder -> FirmwareGenerator.generate(file, files, folder));
  }

  private Toolchain findToolchain(FirmwareProject project) {
    try {
      return Toolchain.find(toolchain);
    } catch (MissingTool missing) {
      throw new UserError(
          missing.getMessage()
              + "\nThe C project is written to "
              + project.folder().toAbsolutePath(),
          missing);
    }
  }
}
