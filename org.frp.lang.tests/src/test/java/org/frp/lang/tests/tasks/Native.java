package org.frp.lang.tests.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.frp.lang.tests.cli.Cli;

/** How a program of the host ended. */
public record Native(int status, String out, String err) {
  public static final String SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all";

  private static final String STRICT = "-pedantic -Wall -Wextra -Werror -O1 -pthread";

  /** Only a hang takes this long. */
  private static final int PATIENCE_MINUTES = 10;

  /** A file of the tests' own data. */
  public static Path resource(String relative) {
    return Path.of("src/test/resources", relative).toAbsolutePath();
  }

  /** Runs {@code frp gen} into a folder, which it returns. */
  public static Path generate(Path source, Path folder, Object... options) {
    Object[] call =
        Stream.concat(Stream.of("gen", source, "-o", folder), Stream.of(options)).toArray();
    Cli gen = Cli.run(call);
    assertEquals(0, gen.status(), gen.err());
    return folder;
  }

  /** Links every C file of a folder, and the others given, as strict C99. */
  public static Path build(Path folder, String flags, Path... more) {
    return link("gcc -std=c99", ".c", folder, flags, more);
  }

  public static Path buildAsCpp(Path folder) {
    return link("g++", ".cpp", folder, "");
  }

  /** Runs a command in a folder, where it also leaves the command's output. */
  public static Native run(Path folder, Object... command) {
    try {
      Path out = folder.resolve("stdout");
      Path err = folder.resolve("stderr");
      Process process =
          new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), command[0] + " hangs");
      } finally {
        process.destroyForcibly();
      }
      return new Native(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  /** Standard output, of a program that must have succeeded. */
  public String output() {
    assertEquals(0, status, out + err);
    return out;
  }

  public static List<Path> files(Path folder, String ending) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Path link(String compiler, String ending, Path folder, String flags, Path... more) {
    Path program = folder.resolve("program");
    List<Object> command =
        new ArrayList<>(List.of((compiler + " " + STRICT + " " + flags).split(" +")));
    command.add("-I" + folder);
    for (Path file : more) {
      command.addAll(List.of("-I" + file.getParent(), file));
    }
    command.addAll(files(folder, ending));
    command.addAll(List.of("-lm", "-o", program));
    run(folder, command.toArray()).output();
    return program;
  }
}
