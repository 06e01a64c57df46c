package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.List;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp build}. */
@Command(
    description = "Writes the C project, compiles it to DIR/<Module>.bin, and prints its sizes.")
final class BuildCommand extends FrpCommand {
  @Parameters(paramLabel = "FILE", description = "The top module, or a Scheme program.")
  Path file;

  @Option(
      names = "--toolchain",
      paramLabel = "DIR",
      description = "The folder of the board's GCC, instead of its variable, PATH or the cache.")
  String toolchain = "";

  @Mixin HeapOption heap;

  @Mixin CodeOptions code;
  @Mixin SourceOptions sources;

  @Override
  int call() {
    WrongCall.writing(() -> OldImages.discard(code.folder, file));
    if (code.target != null && code.board().isEmpty()) {
      throw new WrongCall(
          "frp build: the target is %s; for a host, use frp gen and its C compiler"
              .formatted(new CodeOptions.Targets()));
    }
    code.c.check();
    FirmwareProject project =
        TaskLanguages.forFile(file).map(this::standalone).orElseGet(this::reactive);
    project.notices().forEach(err()::println);
    FirmwareImage image = FirmwareBuild.run(project, findToolchain(project), err()::println);
    out().println(image.file());
    out().println(image.sizes());
    project.whyUnfinished().ifPresent(out()::println);
    return OK;
  }

  private FirmwareProject reactive() {
    if (heap.bytes().isPresent()) {
      throw new WrongCall("frp build: --heap is for a Scheme program; a module has no heap");
    }
    return code.writeFirmware(sources.compile(file, err()), false);
  }

  private FirmwareProject standalone(TaskLanguage language) {
    List<GeneratedFile> files = language.standalone(WrongCall.requireFile(file), heap.bytes());
    return code.write(
        folder ->
            FirmwareGenerator.generate(
                code.board().orElse(Boards.standard()), file, files, folder));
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
