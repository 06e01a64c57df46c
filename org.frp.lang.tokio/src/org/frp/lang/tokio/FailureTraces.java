package org.frp.lang.tokio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.util.UserError;

/** The folder in which a file's failures leave their traces, and only those of the latest test. */
final class FailureTraces {
  private static final int LONGEST_NAME = 60;

  /** Lists the traces, so that those of renamed scenarios can be told from the user's files. */
  private static final String INDEX = ".traces";

  private final Path folder;
  private final Set<String> names = new HashSet<>();

  FailureTraces(Path folder) {
    this.folder = folder;
  }

  /** Where a scenario's trace goes. Nothing is there now. */
  Path fileFor(String scenario) {
    String words = scenario.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem =
        words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    String base = stem.isEmpty() ? "scenario" : stem;
    String name = base + ".csv";
    for (int number = 2; !names.add(name); number++) {
      name = base + "-" + number + ".csv";
    }
    remove(folder.resolve(name));
    return folder.resolve(name);
  }

  /** Removes the traces of scenarios that are gone, and the folder if that empties it. */
  void tidy() {
    Path index = folder.resolve(INDEX);
    try {
      for (String name : Files.exists(index) ? Files.readAllLines(index) : List.<String>of()) {
        if (name.matches("[a-z0-9-]+\\.csv") && !names.contains(name)) {
          remove(folder.resolve(name));
        }
      }
      List<String> written =
          names.stream().filter(name -> Files.exists(folder.resolve(name))).sorted().toList();
      if (!written.isEmpty()) {
        AtomicFiles.write(index, String.join("\n", written) + "\n");
      } else if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        remove(index);
        remove(folder);
      }
    } catch (IOException | UserError readOnly) {
      // The verdicts stand, and a failure names the trace that it has just written.
    }
  }

  private static void remove(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException kept) {
      // The folder is read-only, or holds files of the user's.
    }
  }
}
