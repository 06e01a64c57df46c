package org.frp.lang.sim.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.util.UserError;

/** A process whose standard error goes to a log, and which does not outlive its use or the JVM. */
public final class Child implements AutoCloseable {
  private final Process process;
  private final Thread logger;
  private final Cleanup killer;

  public Child(List<String> command, Consumer<String> log) throws IOException {
    process = new ProcessBuilder(command).start();
    killer = new Cleanup(process::destroyForcibly);
    logger = new Thread(() -> forward(log), "frp-child-log");
    logger.setDaemon(true);
    logger.start();
  }

  private void forward(Consumer<String> log) {
    try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        log.accept(line);
      }
    } catch (IOException closed) {
      // The process was ended, and has no more to say.
    }
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  public InputStream output() {
    return process.getInputStream();
  }

  /** Waits for the process and for the end of its log, and returns its exit status. */
  public int finish() {
    try {
      int status = process.waitFor();
      logger.join();
      return status;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new UserError("the run was cancelled", interrupted);
    }
  }

  @Override
  public void close() {
    killer.run();
  }
}
