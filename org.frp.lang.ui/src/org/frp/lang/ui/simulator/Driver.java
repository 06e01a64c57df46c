package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Session;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.IncludePath;
import org.frp.lang.ui.workspace.SourceWatch;
import org.frp.lang.util.UserError;

/**
 * Works a {@link Session} of one file in the background, in the order asked. When the text changes,
 * the run is replayed on the new program.
 */
final class Driver {
  private static final int DELAY_MILLIS = 150;

  final Path file;
  private final SourceWatch watch;
  private final Consumer<Report> display;
  private final Queue<Function<Session, String>> orders = new ConcurrentLinkedQueue<>();
  private final Job job = Jobs.create("Simulating", monitor -> work());
  private volatile boolean closed;
  private Session session;
  private List<String> texts = List.of();
  private List<Path> files = List.of();
  private String fault = "";

  /**
   * The outcome of some orders.
   *
   * @param moment null while the program has never compiled
   * @param failed an order could not be carried out, as the notice says
   */
  record Report(Moment moment, Map<Path, Activity> activities, String notice, boolean failed) {
    static final Report NONE = new Report(null, Map.of(), "", false);
  }

  /** {@code display} is called on the UI thread. */
  Driver(Path file, Consumer<Report> display) {
    this.file = file;
    this.display = display;
    watch = new SourceWatch(() -> job.schedule(DELAY_MILLIS));
    job.schedule();
  }

  void order(Consumer<Session> work) {
    ask(
        running -> {
          work.accept(running);
          return "";
        });
  }

  /** The work returns a notice for the user. */
  void ask(Function<Session, String> work) {
    orders.add(work);
    job.schedule();
  }

  /** Call it in the background. */
  synchronized void save(Path trace) {
    session.save(trace);
  }

  void close() {
    closed = true;
    watch.close();
  }

  private synchronized void work() {
    if (closed) {
      return;
    }
    boolean changed = follow();
    if (!changed && orders.isEmpty()) {
      return;
    }
    String notice = fault;
    boolean failed = false;
    for (var order = orders.poll(); order != null; order = orders.poll()) {
      try {
        String said = session == null ? "" : order.apply(session);
        notice = said.isEmpty() ? notice : said;
      } catch (UserError refusal) {
        notice = refusal.getMessage();
        failed = true;
        orders.clear();
      }
    }
    Moment moment = session == null ? null : session.moment();
    Map<Path, Activity> activities = new HashMap<>();
    for (Path used : files) {
      activities.put(
          used, moment.activities().getOrDefault(used.getFileName().toString(), Activity.NONE));
    }
    Report report = new Report(moment, activities, notice, failed);
    later(() -> display.accept(report));
  }

  /** Whether there is news of the program. */
  private boolean follow() {
    String before = fault;
    try {
      if (fault.isEmpty() && session != null && texts.equals(texts())) {
        return false;
      }
      Compilation compilation = new Frontend(Documents.SOURCES, IncludePath.of(file)).compile(file);
      session =
          session == null
              ? new Session(compilation.program())
              : session.replayedOn(compilation.program());
      List<LoadedFile> loaded = compilation.files().userFiles();
      files = loaded.stream().map(used -> used.path().toAbsolutePath().normalize()).toList();
      texts = loaded.stream().map(LoadedFile::text).toList();
      fault = "";
      return true;
    } catch (UserError obstacle) {
      fault =
          (session == null ? "" : "Running the last good version. ")
              + obstacle
                  .getMessage()
                  .replace(file.getParent() + file.getFileSystem().getSeparator(), "");
      return !fault.equals(before);
    }
  }

  private List<String> texts() {
    return files.stream().map(used -> Documents.SOURCES.read(used).orElse("")).toList();
  }

  private void later(Runnable action) {
    Windows.later(
        () -> {
          if (!closed) {
            action.run();
          }
        });
  }
}
