package org.frp.lang.board.tools;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs by way of environment variables. */
public record SearchPath(Map<String, String> environment) {
  /** Windows spells {@code PATH} in any case. */
  Optional<String> variable(String name) {
    return environment.entrySet().stream()
        .filter(entry -> File.separatorChar == '\\' || entry.getKey().equals(name))
        .filter(entry -> entry.getKey().equalsIgnoreCase(name) && !entry.getValue().isBlank())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public Optional<Path> onPath(String program) {
    return Stream.of(variable("PATH").orElse("").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> path(folder).stream())
        .flatMap(folder -> in(folder, program).stream())
        .findFirst();
  }

  static Optional<Path> in(Path folder, String program) {
    return Stream.of(program, program + ".exe")
        .map(name -> folder.resolve(name).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
