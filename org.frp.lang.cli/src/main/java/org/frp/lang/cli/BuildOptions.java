package org.frp.lang.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.firmware.OldImages;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.tasks.TaskLanguage;
import org.frp.lang.tasks.TaskLanguages;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.live.LiveFirmware;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin of the commands that build firmware. */
final class BuildOptions {
  @Parameters(paramLabel = "FILE", description = "The top module, or a Scheme program.")
  Path file;

  @Option(
      names = "--toolchain",
      paramLabel = "DIR",
      description = "The folder of the board's GCC, instead of its variable, PATH or the cache.")
  String toolchain = "";

  @Option(
      names = "--live",
      description =
          "Make firmware for frp live. Whoever reaches its serial port can change the program.")
  boolean isLive;

  @Mixin HeapOption heap;

  @Mixin CodeOptions code;
  @Mixin SourceOptions sources;

  /** A project, and the image that was made of it. */
  record Built(FirmwareProject project, FirmwareImage image) {}

  /** Builds, and prints the image's path and sizes. */
  Built build(String command, PrintWriter out, PrintWriter err) {
    WrongCall.writing(() -> OldImages.discard(code.folder, file));
    if (code.target != null && code.board().isEmpty()) {
      throw new WrongCall(
          "frp %s: the target is %s; for a host, use frp gen and its C compiler"
              .formatted(command, new CodeOptions.Targets()));
    }
    code.c.check();
    if (isLive && (code.noMain || TaskLanguages.forFile(file).isPresent())) {
      throw new WrongCall(
          "frp " + command + ": --live is for a module, with the main that frp writes");
    }
    FirmwareProject project =
        TaskLanguages.forFile(file).map(this::standalone).orElseGet(() -> reactive(command, err));
    project.notices().forEach(err::println);
    FirmwareImage image = FirmwareBuild.run(project, findToolchain(project), err::println);
    image.warnings().forEach(err::println);
    out.println(image.file());
    out.println(image.sizes());
    if (isLive) {
      out.println(LiveFirmware.CAUTION);
    }
    return new Built(project, image);
  }

  private FirmwareProject reactive(String command, PrintWriter err) {
    if (heap.bytes().isPresent()) {
      throw new WrongCall(
          "frp " + command + ": --heap is for a Scheme program; a module has no heap");
    }
    return code.writeFirmware(
        sources, file, isLive ? CodeOptions.Firmware.LIVE : CodeOptions.Firmware.ORDINARY, err);
  }

  private FirmwareProject standalone(TaskLanguage language) {
    Board board = code.board().orElse(Boards.standard());
    board
        .refusalOfInterpreter("Scheme")
        .ifPresent(
            reason -> {
              throw new UserError(file + ": " + reason);
            });
    List<GeneratedFile> files = language.standalone(WrongCall.requireFile(file), heap.bytes());
    return code.write(folder -> FirmwareGenerator.generate(board, file, files, folder));
  }

  private Toolchain findToolchain(FirmwareProject project) {
    try {
      return Toolchain.find(project.board().compiler(), toolchain);
    } catch (MissingTool missing) {
      throw new UserError(
          missing.getMessage()
              + "\nThe C project is written to "
              + project.folder().toAbsolutePath(),
          missing);
    }
  }
}
