package org.frp.lang.board.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.board.Boards;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.util.UserError;

/** Removes what an earlier build left, so that a build that fails leaves nothing to flash. */
public final class OldImages {
  private static final List<String> EXTENSIONS =
      Stream.concat(
              Stream.of(".elf"),
              Boards.all().stream().map(board -> board.compiler().format().extension()))
          .toList();

  private OldImages() {}

  /**
   * Those built from a source file. The folder's generated files tell which they are, so the source
   * need not even parse.
   */
  public static void discard(Path folder, Path source) {
    if (source.getFileName() != null && Files.isReadable(folder)) {
      OutputFolder.modulesFrom(folder, source.getFileName().toString())
          .forEach(module -> discardNamed(folder, module));
    }
  }

  static void discardNamed(Path folder, String name) {
    for (Path file : OutputFolder.entries(folder)) {
      if (EXTENSIONS.stream().anyMatch(end -> file.getFileName().toString().equals(name + end))
          && Files.isRegularFile(file)) {
        try {
          Files.delete(file);
        } catch (IOException failure) {
          throw new UserError(
              file + ": cannot remove this old image: " + AtomicFiles.reason(failure), failure);
        }
      }
    }
  }
}
