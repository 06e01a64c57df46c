package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Player;
import org.frp.lang.diagram.watch.Session;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.sim.testing.Landmark;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceWatch;
import org.frp.lang.util.UserError;

/**
 * Works a {@link Session} of one file in the background, in the order asked. When the text changes,
 * the run is replayed on the new program.
 */
final class Driver {
  private static final int DELAY_MILLIS = 150;
  private static final int FRAME_MILLIS = 30;

  final Path file;
  private final SourceWatch watch;
  private final Consumer<Report> display;
  private final Queue<Function<Session, String>> orders = new ConcurrentLinkedQueue<>();
  private final Job job = Jobs.create("Simulating", monitor -> work());
  private final Runnable nextFrame = job::schedule;
  private final Player player = new Player(System::nanoTime);
  private final AtomicBoolean mayHaveChanged = new AtomicBoolean(true);
  private volatile boolean closed;
  private volatile Set<Landmark> stops = Set.of();
  private volatile String condition = "";
  private Session session;
  private ProjectSettings settings;
  private List<String> texts = List.of();
  private List<Path> files = List.of();
  private String fault = "";

  /**
   * How things stand after some orders.
   *
   * @param moment null while the program has never compiled
   * @param sites where the run can stop
   */
  record Report(
      Moment moment,
      List<Landmarks.Site> sites,
      boolean isPlaying,
      String notice,
      boolean isWarning) {
    static final Report NONE = new Report(null, List.of(), false, "", false);
  }

  /** {@code display} is called on the UI thread. */
  Driver(Path file, Consumer<Report> display) {
    this.file = file;
    this.display = display;
    watch =
        new SourceWatch(
            () -> {
              mayHaveChanged.set(true);
              job.schedule(DELAY_MILLIS);
            });
    job.schedule();
  }

  void order(Consumer<Session> work) {
    ask(
        running -> {
          work.accept(running);
          return "";
        });
  }

  private void ask(Function<Session, String> work) {
    orders.add(work);
    job.schedule();
  }

  void play(boolean plays) {
    order(plays ? player::play : running -> player.pause());
  }

  void setSpeed(double speed) {
    order(running -> player.setSpeed(speed, running));
  }

  /** Pauses, and goes from the number of iterations that have run to another. */
  void seek(IntUnaryOperator target) {
    order(
        running -> {
          player.pause();
          running.seek(target.applyAsInt(running.iterations()));
        });
  }

  /** Pauses, and goes that far into a trace. */
  void load(Path trace, int iterations) {
    ask(
        running -> {
          player.pause();
          List<String> warnings = running.load(trace);
          running.seek(iterations);
          return String.join("\n", warnings);
        });
  }

  void setStops(Set<Landmark> wanted, String wantedCondition) {
    stops = Set.copyOf(wanted);
    condition = wantedCondition;
    order(running -> {});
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
    boolean changed = !closed && mayHaveChanged.getAndSet(false) && follow();
    if (closed || !changed && orders.isEmpty() && !player.isPlaying()) {
      return;
    }
    Report report = session == null ? new Report(null, List.of(), false, fault, true) : obey();
    Windows.later(
        () -> {
          if (!closed) {
            display.accept(report);
            // Timed from here, so that a slow screen gets fewer frames and no queue of them.
            Display.getCurrent().timerExec(report.isPlaying() ? FRAME_MILLIS : -1, nextFrame);
          }
        });
  }

  /** What is due runs first, so that an input changes at the time when the user changed it. */
  private Report obey() {
    String warning = armStops();
    if (!warning.isEmpty()) {
      player.pause();
    }
    String news = "";
    try {
      news = player.catchUp(session);
      for (var order = orders.poll(); order != null; order = orders.poll()) {
        String said = order.apply(session);
        warning = said.isEmpty() ? warning : said;
      }
    } catch (UserError refusal) {
      warning = refusal.getMessage();
      player.pause();
      orders.clear();
    }
    warning = ((warning.isEmpty() ? fault : warning) + "\n" + session.breaches()).strip();
    return new Report(
        session.moment(),
        session.stops().sites(),
        player.isPlaying(),
        (warning + "\n" + news).strip(),
        !warning.isEmpty() || player.isPlaying());
  }

  private String armStops() {
    session.stops().stopAt(stops);
    try {
      session.stops().stopWhen(condition);
      return "";
    } catch (UserError wrong) {
      return wrong.getMessage();
    }
  }

  /** Whether there is news of the program. */
  private boolean follow() {
    String before = fault;
    try {
      ProjectSettings now = ProjectSettings.of(file);
      if (fault.isEmpty() && now.equals(settings) && texts.equals(texts())) {
        return false;
      }
      Compilation compilation = now.frontend(Documents.SOURCES).compile(file);
      session = session == null ? new Session(compilation) : session.replayedOn(compilation);
      List<LoadedFile> loaded = compilation.files().userFiles();
      files = loaded.stream().map(used -> used.path().toAbsolutePath().normalize()).toList();
      texts = loaded.stream().map(LoadedFile::text).toList();
      settings = now;
      fault = "";
      if (player.isPlaying()) {
        player.play(session);
      }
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
}
