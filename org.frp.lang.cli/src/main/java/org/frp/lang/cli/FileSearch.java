package org.frp.lang.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.frp.lang.io.AtomicFiles;

/** Turns the files and folders on a command line into files. */
final class FileSearch {
  private FileSearch() {}

  /**
   * A file counts whatever its name. A folder gives its files with one of the endings, outside
   * hidden folders.
   */
  static List<Path> files(List<Path> paths, String... endings) {
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : paths) {
      List<Path> found =
          Files.isDirectory(WrongCall.requireReadable(path))
              ? search(path, List.of(endings))
              : List.of(path);
      if (found.isEmpty()) {
        throw new WrongCall(path + ": no " + String.join(" or ", endings) + " file in this folder");
      }
      files.addAll(found);
    }
    return List.copyOf(files);
  }

  private static List<Path> search(Path folder, List<String> endings) {
    List<Path> found = new ArrayList<>();
    try {
      Path real = folder.toRealPath();
      Files.walkFileTree(
          real,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              return !inner.equals(real) && isHidden(inner)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (!isHidden(file) && endings.stream().anyMatch(file.toString()::endsWith)) {
                found.add(folder.resolve(real.relativize(file)));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException failure) {
      throw new WrongCall(folder + ": cannot search: " + AtomicFiles.reason(failure));
    }
    return found.stream().sorted().toList();
  }

  private static boolean isHidden(Path path) {
    return path.getFileName().toString().startsWith(".");
  }
}
