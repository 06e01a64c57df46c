package org.frp.lang.prove.child;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.frp.lang.util.UserError;

/** Starts a JVM that proves, and listens to it. */
public final class ChildProver {
  private static final long POLL_MILLIS = 50;
  private static final int MOST_STRAY_LINES = 8;

  /** The verdicts, and the report as {@code frp prove} prints it. */
  public record Answer(List<PostedFinding> findings, String text) {}

  /** Follows the work, and may end it. It is called on other threads too. */
  public interface Monitor {
    void examining(String title, int decided, int total);

    boolean isCancelled();
  }

  private final Monitor monitor;
  private final List<String> strayLines = new ArrayList<>();
  private Post last;

  private ChildProver(Monitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Returns once the child has ended.
   *
   * @param classPath of this module, the compiler, the solver and all that they need
   * @throws UserError if the child refuses the program, or dies
   * @throws CancellationException if the monitor cancels
   */
  public static Answer prove(ProofOrder order, List<Path> classPath, Monitor monitor) {
    try {
      return new ChildProver(monitor).converse(start(order, classPath), order);
    } catch (IOException failure) {
      throw new UserError("cannot start the prover: " + failure.getMessage(), failure);
    }
  }

  private static Process start(ProofOrder order, List<Path> classPath) throws IOException {
    ProcessBuilder child =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + Path.of(order.folder(), "crash.log"),
            "-Djava.io.tmpdir=" + order.folder(),
            ChildMain.class.getName());
    child
        .environment()
        .put(
            "CLASSPATH",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    return child.redirectErrorStream(true).start();
  }

  private Answer converse(Process child, ProofOrder order) {
    try {
      var heard =
          CompletableFuture.runAsync(
              () -> listen(child), task -> new Thread(task, "frp-prover").start());
      send(order, child);
      while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
      }
      heard.join();
    } catch (InterruptedException request) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      child.destroyForcibly().onExit().join();
    }
    if (last == null) {
      throw new UserError(
          ("The prover ended with status "
                  + child.exitValue()
                  + " before it had an answer, so nothing is proved.\n"
                  + String.join("\n", strayLines))
              .strip());
    }
    if (last.error() != null) {
      throw new UserError(last.error());
    }
    return last.answer();
  }

  private static void send(ProofOrder order, Process child) {
    try {
      child
          .getOutputStream()
          .write((Post.JSON.toJson(order) + "\n").getBytes(StandardCharsets.UTF_8));
      child.getOutputStream().flush();
    } catch (IOException alreadyEnded) {
      // Its status and its last words say more than this does.
      child.destroyForcibly();
    }
  }

  private void listen(Process child) {
    try (BufferedReader lines = child.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(Post.MARK) && line.endsWith("}")) {
          receive(Post.JSON.fromJson(line.substring(Post.MARK.length()), Post.class));
        } else if (strayLines.size() < MOST_STRAY_LINES) {
          strayLines.add(line);
        }
      }
    } catch (IOException | JsonParseException broken) {
      strayLines.add(String.valueOf(broken.getMessage()));
    }
  }

  private void receive(Post post) {
    if (post.step() == null) {
      last = post;
    } else {
      monitor.examining(post.step().title(), post.step().decided(), post.step().total());
    }
  }
}
