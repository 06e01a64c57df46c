package org.frp.lang.board.tools;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.frp.lang.util.UserError;

/** A finished run of one program of the toolchain. */
public record ToolRun(boolean succeeded, List<String> lines) {
  private static final int POLL_MILLIS = 100;

  /**
   * Runs a command to its end, and passes each line on as it is printed.
   *
   * @throws CancellationException once the command and its children have been stopped
   */
  public static ToolRun of(
      List<String> command, Path folder, Consumer<String> listener, BooleanSupplier isCancelled) {
    Process process = start(command, folder);
    try {
      BlockingQueue<Optional<String>> printed = new LinkedBlockingQueue<>();
      Thread reader = new Thread(() -> read(process, printed), "frp-toolchain-output");
      reader.setDaemon(true);
      reader.start();
      List<String> lines = new ArrayList<>();
      while (!isCancelled.getAsBoolean()) {
        Optional<String> line = printed.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (line != null && line.isEmpty()) {
          return new ToolRun(process.waitFor() == 0, lines);
        }
        if (line != null) {
          lines.add(line.get());
          listener.accept(line.get());
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    throw new CancellationException("the build was cancelled");
  }

  private static Process start(List<String> command, Path folder) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toAbsolutePath().toFile())
            .redirectErrorStream(true);
    // Some of the linker's messages are parsed, so they must not be translated.
    builder.environment().put("LC_ALL", "C");
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      return process;
    } catch (IOException failure) {
      throw new UserError(command.get(0) + ": cannot run: " + failure.getMessage(), failure);
    }
  }

  /** The empty value marks the end. */
  private static void read(Process process, BlockingQueue<Optional<String>> printed) {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        printed.add(Optional.of(line));
      }
    } catch (IOException closed) {
      printed.add(Optional.of("(output lost: " + closed.getMessage() + ")"));
    } finally {
      printed.add(Optional.empty());
    }
  }
}
