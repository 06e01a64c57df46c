package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.frp.lang.generator.OutputFolder;

/** The user's sources that go into a build, and those of the project's folder that do not. */
final class UsersCode {
  private final Path folder;
  private final boolean sketch;
  private final SortedMap<Path, CSource> built = new TreeMap<>();
  private final SortedMap<Path, CSource> leftOut = new TreeMap<>();

  /** Starts with the files that are in the folder. */
  UsersCode(Path folder, boolean sketch) {
    this.folder = folder;
    this.sketch = sketch;
    for (Path file : OutputFolder.entries(folder)) {
      if (NearbyFiles.isUsersSource(file)) {
        built.put(file, CSource.read(file));
      }
    }
  }

  Path folder() {
    return folder;
  }

  boolean isSketch() {
    return sketch;
  }

  static boolean isCompiled(String name) {
    return name.endsWith(".c") || name.endsWith(".S");
  }

  /** C++ is among them even where it is not compiled, so that no stub takes its place. */
  SortedMap<Path, CSource> built() {
    return built;
  }

  SortedMap<Path, CSource> leftOut() {
    return leftOut;
  }

  boolean isInFolder(Path file) {
    return file.equals(folder.resolve(file.getFileName()));
  }

  /** Of the files in the folder that are built. */
  List<String> names() {
    return names(built.keySet());
  }

  List<String> leftOutNames() {
    return names(leftOut.keySet());
  }

  private List<String> names(Collection<Path> files) {
    return files.stream()
        .filter(this::isInFolder)
        .map(file -> file.getFileName().toString())
        .toList();
  }

  List<Path> filesThatDefine(String function) {
    return built.keySet().stream().filter(file -> built.get(file).defines(function)).toList();
  }

  Optional<Path> fileThatDefines(String function) {
    return filesThatDefine(function).stream().findFirst();
  }

  /** Whether a file of the build defines it, and not as a stub. */
  boolean implementsFully(String function) {
    return built.values().stream().anyMatch(source -> source.implementsFully(function));
  }

  /** Keeps a file out of the build, if it is there. */
  void leaveOut(Path file) {
    if (built.containsKey(file)) {
      leftOut.put(file, built.remove(file));
    }
  }
}
