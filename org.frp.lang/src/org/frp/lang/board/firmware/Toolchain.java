package org.frp.lang.board.firmware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs that build firmware. */
public record Toolchain(Path gcc, Path objcopy, Path size) {
  /** The environment variable that names the toolchain's folder. */
  public static final String VARIABLE = "FRP_RX_TOOLCHAIN";

  private static final String GCC = "rx-elf-gcc";

  /** As {@link #find(String, Map)}, in this process's environment. */
  public static Toolchain find(String setting) {
    return find(setting, System.getenv());
  }

  /**
   * Takes the setting, else {@link #VARIABLE}, else {@code PATH}, else the user's cache.
   *
   * @param setting the toolchain's folder, its {@code bin} folder or its compiler; blank if unset
   * @throws MissingTool if there is none, or none where a setting says
   */
  public static Toolchain find(String setting, Map<String, String> environment) {
    SearchPath search = new SearchPath(environment);
    if (!setting.isBlank()) {
      return named(setting, "the toolchain setting");
    }
    Optional<String> variable = search.variable(VARIABLE);
    if (variable.isPresent()) {
      return named(variable.get(), VARIABLE);
    }
    Path cache = cache(search);
    return around(
        search
            .onPath(GCC)
            .or(() -> SearchPath.in(cache.resolve("bin"), GCC))
            .orElseThrow(
                () ->
                    new MissingTool(
                        """
                        no RX compiler: %s is neither on PATH nor in %s
                        On Debian 12, run releng/rx-toolchain in frp's folder to build one.
                        Elsewhere, install GCC for Renesas RX and set %s to its folder.\
                        """
                            .formatted(GCC, cache, VARIABLE))));
  }

  private static Path cache(SearchPath search) {
    String home = search.variable("HOME").orElse(System.getProperty("user.home"));
    return search
        .variable("XDG_CACHE_HOME")
        .flatMap(SearchPath::path)
        .orElseGet(() -> Path.of(home, ".cache"))
        .resolve("frp")
        .resolve("rx-elf");
  }

  private static Toolchain named(String place, String source) {
    return around(
        SearchPath.path(place).stream()
            .map(Path::toAbsolutePath)
            .map(path -> Files.isRegularFile(path) ? path.getParent() : path)
            .flatMap(folder -> Stream.of(folder.resolve("bin"), folder))
            .flatMap(folder -> SearchPath.in(folder, GCC).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new MissingTool(
                        ("no RX compiler: %s names %s, which holds no %s;"
                                + " correct it, or clear it and run releng/rx-toolchain")
                            .formatted(source, place, GCC))));
  }

  private static Toolchain around(Path gcc) {
    return new Toolchain(gcc, beside(gcc, "rx-elf-objcopy"), beside(gcc, "rx-elf-size"));
  }

  private static Path beside(Path gcc, String program) {
    return SearchPath.in(gcc.getParent(), program)
        .orElseThrow(
            () ->
                new MissingTool(
                    "the RX toolchain in " + gcc.getParent() + " is incomplete: no " + program));
  }
}
