package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.frp.lang.board.Board;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.watch.Observation;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.live.LiveListener;
import org.frp.lang.vm.live.LiveSession;
import org.frp.lang.vm.live.code.Report;
import org.frp.lang.vm.live.link.SerialLine;

/** Works a {@link LiveSession} on a thread of its own. Any thread may give it orders. */
final class LiveDriver implements LiveListener {
  private static final int MESSAGES_SHOWN = 3;

  /** A message replaces one that begins with as many of the same letters. */
  private static final int GIST = 24;

  /** A new session waits until the one before has let go of its port. */
  private static final Lock PORT = new ReentrantLock();

  private final Path file;
  private final String port;
  private final Queue<Runnable> orders = new ConcurrentLinkedQueue<>();
  private final Lock working = new ReentrantLock(true);
  private final List<String> messages = new ArrayList<>();
  private volatile boolean isStopped;
  private volatile List<String> nodes = List.of();
  private volatile List<String> watched = List.of();
  private LiveSession session;
  private Observation observation;
  private boolean isWarning;
  private boolean hasNews;

  LiveDriver(Path file, String port) {
    this.file = file;
    this.port = port;
  }

  /** Both are called on the session's thread. */
  void start(Consumer<Driver.Report> display, Consumer<UserError> failed) {
    Runnable work =
        () -> {
          PORT.lock();
          try {
            DeepStack.call(() -> run(display));
          } catch (UserError failure) {
            failed.accept(failure);
          } catch (RuntimeException bug) {
            ILog.get().error("The live link has failed", bug);
            failed.accept(
                new UserError(
                    "The link has ended with an internal error; see the error log.", bug));
          } finally {
            PORT.unlock();
          }
        };
    Thread thread = new Thread(work, "FRP live link");
    thread.setDaemon(true);
    thread.start();
  }

  private LiveSession run(Consumer<Driver.Report> display) {
    inform("Connecting to " + port + "...");
    show(display);
    List<Path> includePath = ProjectSettings.of(file).includePath();
    List<Integer> rates = LiveSession.baudRates(file, includePath);
    if (rates.size() > 1) {
      throw new UserError(
          "The board blocks have the rates " + rates + ". Give them one, or use frp live --baud.");
    }
    try (LiveSession opened =
        new LiveSession(new SerialLine(port, rates.get(0)), file, includePath, this)) {
      session = opened;
      session.attach();
      orders.add(() -> session.update(true));
      while (!isStopped) {
        exclusively(
            () -> {
              Runnable order = orders.poll();
              (order != null ? order : (Runnable) session::poll).run();
              show(display);
            });
      }
      return session;
    }
  }

  private void exclusively(Runnable work) {
    working.lock();
    try {
      work.run();
    } finally {
      working.unlock();
    }
  }

  private void show(Consumer<Driver.Report> display) {
    if (hasNews) {
      hasNews = false;
      String folder = file.getParent() + file.getFileSystem().getSeparator();
      display.accept(
          new Driver.Report(
              observation == null ? null : observation.moment(),
              List.of(),
              false,
              String.join("\n", messages).replace(folder, ""),
              isWarning));
    }
  }

  void stop() {
    isStopped = true;
  }

  List<String> nodes() {
    return nodes;
  }

  List<String> watched() {
    return watched;
  }

  void watch(List<String> chosen) {
    watched = chosen;
    orders.add(
        () -> {
          session.watch(chosen);
          session.update(true);
        });
  }

  void restart() {
    orders.add(() -> session.update(false));
  }

  void type(byte[] bytes) {
    orders.add(() -> session.type(bytes));
  }

  /** Call it in the background. */
  void save(Path trace) {
    exclusively(
        () -> {
          if (session == null) {
            throw new UserError("No board has been watched.");
          }
          inform(DeepStack.call(() -> session.saveTrace(trace)));
        });
  }

  @Override
  public void inform(String message) {
    say(message, false);
  }

  @Override
  public void warn(String message) {
    say(message, true);
  }

  /** The editor shows diagnostics in full, so a first and a last line do here. */
  private void say(String message, boolean warns) {
    List<String> lines = message.lines().toList();
    String brief = lines.get(0) + (lines.size() > 1 ? " " + lines.get(lines.size() - 1) : "");
    messages.removeIf(earlier -> earlier.regionMatches(0, brief, 0, GIST));
    messages.add(brief);
    messages.subList(0, Math.max(0, messages.size() - MESSAGES_SHOWN)).clear();
    isWarning = warns;
    hasNews = true;
  }

  @Override
  public void started(Compilation compilation, Board board) {
    observation = new Observation(compilation, board);
    nodes = List.copyOf(session.nodes());
    messages.clear();
  }

  @Override
  public void stopped() {
    observation = null;
  }

  @Override
  public void silent() {
    observe(run -> run.skip(0));
  }

  @Override
  public void reported(Report report, int count) {
    observe(run -> run.add(report.values(), report.choices(), count));
  }

  @Override
  public void dropped(int count) {
    observe(run -> run.skip(count));
  }

  @Override
  public void wrote(byte[] bytes) {
    observe(run -> run.hear(bytes));
  }

  private void observe(Consumer<Observation> news) {
    if (observation != null) {
      news.accept(observation);
      hasNews = true;
    }
  }
}
