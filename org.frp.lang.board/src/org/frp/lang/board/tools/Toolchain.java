package org.frp.lang.board.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs that build firmware. */
public record Toolchain(CrossCompiler compiler, Path gcc) {
  /** As {@link #find(CrossCompiler, String, Map)}, in this process's environment. */
  public static Toolchain find(CrossCompiler compiler, String setting) {
    return find(compiler, setting, System.getenv());
  }

  /**
   * Takes the setting, else the compiler's variable, else {@code PATH}, else the user's cache, else
   * an Arduino IDE's.
   *
   * @param setting the toolchain's folder, its {@code bin} folder or its compiler; blank if unset
   * @throws MissingTool if there is none, or none where a setting says
   */
  public static Toolchain find(
      CrossCompiler compiler, String setting, Map<String, String> environment) {
    SearchPath search = new SearchPath(environment);
    if (!setting.isBlank()) {
      return named(compiler, setting, "the toolchain setting");
    }
    Optional<String> variable = search.variable(compiler.variable());
    if (variable.isPresent()) {
      return named(compiler, variable.get(), compiler.variable());
    }
    Path cache = search.cache().resolve(compiler.triple());
    return around(
        compiler,
        search
            .onPath(compiler.program("gcc"))
            .or(() -> SearchPath.in(cache.resolve("bin"), compiler.program("gcc")))
            .or(() -> ArduinoTools.find(search, compiler.program("gcc")))
            .orElseThrow(
                () ->
                    new MissingTool(
                        """
                        no %s compiler: %s is neither on PATH nor in %s
                        On Debian 12, run %s
                        Elsewhere, install %s and set %s to its folder.\
                        """
                            .formatted(
                                compiler.family(),
                                compiler.program("gcc"),
                                cache,
                                compiler.installer(),
                                compiler.product(),
                                compiler.variable()))));
  }

  private static Toolchain named(CrossCompiler compiler, String place, String source) {
    return around(
        compiler,
        SearchPath.path(place).stream()
            .map(Path::toAbsolutePath)
            .map(path -> Files.isRegularFile(path) ? path.getParent() : path)
            .flatMap(folder -> Stream.of(folder.resolve("bin"), folder))
            .flatMap(folder -> SearchPath.in(folder, compiler.program("gcc")).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new MissingTool(
                        ("no %s compiler: %s names %s, which holds no %s;"
                                + " correct it, or clear it and run %s")
                            .formatted(
                                compiler.family(),
                                source,
                                place,
                                compiler.program("gcc"),
                                compiler.installer()))));
  }

  private static Toolchain around(CrossCompiler compiler, Path gcc) {
    Toolchain toolchain = new Toolchain(compiler, gcc);
    Stream.of("objcopy", "size").forEach(toolchain::tool);
    return toolchain;
  }

  /** Another of its programs, such as {@code objcopy}. */
  public Path tool(String name) {
    String program = compiler.program(name);
    return SearchPath.in(gcc.getParent(), program)
        .orElseThrow(
            () ->
                new MissingTool(
                    "the %s toolchain in %s is incomplete: no %s"
                        .formatted(compiler.family(), gcc.getParent(), program)));
  }
}
