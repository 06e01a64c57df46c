package org.frp.lang.sim.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.util.UserError;

/** The C compiler of this computer: {@code $CC}, or else {@code cc}, with {@code $CFLAGS}. */
public final class HostCompiler {
  private HostCompiler() {}

  /**
   * Writes the files into the folder, and returns the executable that they make.
   *
   * @param log is given each line that the compiler prints
   */
  public static Path build(
      ScratchFolder folder, List<GeneratedFile> files, List<String> flags, Consumer<String> log) {
    Path executable = folder.path().resolve("program.exe");
    List<String> command = new ArrayList<>(compiler());
    command.addAll(List.of("-O1", "-pthread", "-iquote" + folder.path()));
    command.addAll(flags);
    command.addAll(words("CFLAGS", ""));
    folder.write(files).stream()
        .map(Path::toString)
        .filter(name -> name.endsWith(".c"))
        .forEach(command::add);
    command.addAll(List.of("-lm", "-o", executable.toString()));
    try (Child compiler = new Child(command, log)) {
      if (compiler.finish() != 0) {
        throw new UserError(
            "the C does not build; frp run takes what it calls from --with FILE.c and --header"
                + " FILE.h");
      }
      return executable;
    } catch (IOException missing) {
      throw new UserError(
          "cannot run the C compiler '%s'; install gcc or clang, or name yours in CC"
              .formatted(command.get(0)),
          missing);
    }
  }

  /** On Windows the compiler's path often has spaces, and MinGW-w64 need not have a {@code cc}. */
  private static List<String> compiler() {
    String named = System.getenv().getOrDefault("CC", "").strip();
    return new File(named).isFile()
        ? List.of(named)
        : words("CC", File.separatorChar == '\\' ? "gcc" : "cc");
  }

  private static List<String> words(String variable, String fallback) {
    String value = System.getenv().getOrDefault(variable, "");
    String text = value.isBlank() ? fallback : value.strip();
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
  }
}
