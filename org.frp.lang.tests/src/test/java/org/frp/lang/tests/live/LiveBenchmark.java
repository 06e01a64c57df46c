package org.frp.lang.tests.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.DeepStack;
import org.frp.lang.vm.live.LiveListener;
import org.frp.lang.vm.live.LiveSession;
import org.frp.lang.vm.live.code.LiveProgram;
import org.frp.lang.vm.live.link.Line;

/**
 * The time from a save until the board has confirmed the first new iteration, at 115200 baud. On
 * the model board, it is the session's CPU time plus the board's own clock, which runs while the
 * session waits. It fails if a save takes a second.
 */
public final class LiveBenchmark {
  private static final int SAVES = 5;
  private static final int AIM_MILLIS = 1000;
  private static final List<String> EXAMPLES =
      List.of(
          "blink/Blink",
          "commands/Commands",
          "fan/FanController",
          "illumination/Illumination",
          "logger/Logger",
          "maze/MazeRunner",
          "queens/Queens",
          "stopwatch/Stopwatch",
          "traffic/Traffic",
          "watch/WiredWatch");

  private LiveBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    boolean meetsAim = true;
    System.out.printf(
        "%-26s %6s %7s %7s %7s%n", "ms, of " + SAVES + " saves", "bytes", "CPU", "median", "most");
    for (String example : EXAMPLES) {
      try (ScratchFolder folder = new ScratchFolder()) {
        Path file = copy(Programs.example(example + ".mfrp"), folder.path());
        List<Board> wired = Boards.choices(Programs.compile(file).root());
        Board kind = wired.contains(LiveBoards.PICO) ? LiveBoards.PICO : LiveBoards.SAKURA;
        long[][] times = DeepStack.call(() -> onModel(kind, file));
        int bytes =
            LiveProgram.watching(LiveBoards.compile(kind, file).program(), List.of())
                .image()
                .bytes()
                .length;
        Stream.of(times).forEach(Arrays::sort);
        System.out.printf(
            "%-26s %6d %7d %7d %7d%n",
            example, bytes, times[0][SAVES / 2], times[1][SAVES / 2], times[1][SAVES - 1]);
        meetsAim &= times[1][SAVES - 1] < AIM_MILLIS;
      }
    }
    System.out.println("Every save within a second: " + (meetsAim ? "yes" : "NO"));
    System.exit(meetsAim ? 0 : 1);
  }

  /** Without the C for the host's own client. */
  private static Path copy(Path module, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(module.getParent())) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.(mfrp|scm)")).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder.resolve(module.getFileName());
  }

  private static long[][] onModel(Board kind, Path file) {
    ModelBoard board = new ModelBoard(kind, file);
    try {
      return saves(board, file);
    } finally {
      board.switchOff();
    }
  }

  /** The CPU times, and the whole times. */
  private static long[][] saves(Line line, Path file) {
    long[][] times = new long[2][SAVES];
    Stopwatch clock = new Stopwatch(line);
    try (LiveSession session = new LiveSession(line, file, List.of(), clock)) {
      session.attach();
      session.update(true);
      clock.awaitStart(session);
      for (int i = 0; i < SAVES; i++) {
        clock.start();
        Files.writeString(file, "\n# save " + i, StandardOpenOption.APPEND);
        clock.awaitStart(session);
        times[0][i] = clock.cpu;
        times[1][i] = clock.onLine + clock.cpu;
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return times;
  }

  private static final class Stopwatch implements LiveListener {
    private static final int PATIENCE_MILLIS = 60_000;

    private final Line line;
    private String lastWarning = "";
    private boolean isStopped;
    long cpu;
    long onLine;

    Stopwatch(Line line) {
      this.line = line;
    }

    void start() {
      isStopped = false;
      cpu = -cpuMillis();
      onLine = -line.millis();
    }

    void awaitStart(LiveSession session) {
      for (long end = line.millis() + PATIENCE_MILLIS; !isStopped; session.poll()) {
        if (line.millis() > end) {
          throw new IllegalStateException("no update: " + lastWarning);
        }
      }
    }

    @Override
    public void started(Compilation compilation, Board board) {
      isStopped = true;
      cpu += cpuMillis();
      onLine += line.millis();
    }

    private static long cpuMillis() {
      return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
    }

    @Override
    public void inform(String message) {}

    @Override
    public void warn(String message) {
      lastWarning = message;
    }
  }
}
