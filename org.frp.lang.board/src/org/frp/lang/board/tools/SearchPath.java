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
  public Optional<String> variable(String name) {
    return environment.entrySet().stream()
        .filter(entry -> File.separatorChar == '\\' || entry.getKey().equals(name))
        .filter(entry -> entry.getKey().equalsIgnoreCase(name) && !entry.getValue().isBlank())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  Path home() {
    return Path.of(variable("HOME").orElse(System.getProperty("user.home")));
  }

  /** Where frp keeps the tools that it builds or fetches. */
  public Path cache() {
    return variable("XDG_CACHE_HOME")
        .flatMap(SearchPath::path)
        .orElseGet(() -> home().resolve(".cache"))
        .resolve("frp");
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

  public static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
