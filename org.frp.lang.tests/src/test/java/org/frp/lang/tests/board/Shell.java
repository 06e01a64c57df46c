package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the programs that the board's tests need. */
public final class Shell {
  private static final int PATIENCE_MINUTES = 5;

  private Shell() {}

  /** What a command prints. It must succeed. */
  public static String run(Path folder, String input, List<String> command) {
    try {
      Path in = Files.writeString(folder.resolve("stdin.txt"), input);
      Path out = folder.resolve("stdout.txt");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectErrorStream(true)
              .start();
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      process.destroyForcibly();
      assertTrue(ended, () -> command + " hangs");
      String output = Files.readString(out);
      assertEquals(0, process.exitValue(), () -> command + "\n" + output);
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
