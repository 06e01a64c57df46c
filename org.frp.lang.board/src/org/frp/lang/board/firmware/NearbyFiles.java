package org.frp.lang.board.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.util.UserError;

/** Finds the user's sources around a module or a project. */
final class NearbyFiles {
  /** A module may lie in a home folder, which is not to be searched whole. */
  private static final int MOST_ENTRIES = 2000;

  private NearbyFiles() {}

  static boolean isUsersSource(Path file) {
    return file.getFileName().toString().matches("(?s)[^.].*\\.([cChsS]|cc|cpp|cxx|hpp|ino)")
        && Files.isRegularFile(file)
        && Files.isReadable(file)
        && !OutputFolder.isGenerated(file);
  }

  static boolean isHeader(Path file) {
    return file.toString().endsWith(".h") || file.toString().endsWith(".hpp");
  }

  /** Those in a folder's subfolders, the nearest first. */
  static List<Path> below(Path folder) {
    List<Path> found = new ArrayList<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(folder));
    for (int seen = 0; !waiting.isEmpty() && seen < MOST_ENTRIES; ) {
      Path next = waiting.remove();
      for (Path entry : entries(next)) {
        seen++;
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!entry.getFileName().toString().startsWith(".")) {
            waiting.add(entry);
          }
        } else if (!next.equals(folder) && seen < MOST_ENTRIES && isUsersSource(entry)) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  /** A folder that cannot be read holds nothing that a compiler could use. */
  static List<Path> entries(Path folder) {
    try {
      return OutputFolder.entries(folder);
    } catch (UserError unreadable) {
      return List.of();
    }
  }

  /** The path by which two spellings of one file are equal. The file need not exist yet. */
  static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      return absolute.getParent() == null
          ? absolute
          : real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
    }
  }
}
