package org.frp.lang.vm.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.Sources;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.live.link.BoardLink;
import org.frp.lang.vm.live.link.BoardStatus;
import org.frp.lang.vm.live.link.Frames;
import org.frp.lang.vm.live.link.Line;

/**
 * Keeps a board's program the same as a file, and hears its reports. For one thread at a time, with
 * a deep stack.
 */
public final class LiveSession implements AutoCloseable {
  private static final int POLL_MILLIS = 25;
  private static final int PING_MILLIS = 500;
  private static final int PATIENCE_MILLIS = 4000;
  private static final String GOES_ON =
      "\nNot updated. The board goes on with the program that it has.";

  private final Line line;
  private final BoardLink link;
  private final Path file;
  private final List<Path> includePath;
  private final LiveListener listener;
  private FirmwareManifest firmware;
  private SavedTexts texts = new SavedTexts();
  private List<String> watched = List.of();

  /** Sent, but neither confirmed nor refused; or null. */
  private Update pending;

  /** Of the program that was confirmed last, or null. */
  private BoardRecording recording;

  private String toldWarnings = "";
  private boolean isRunning;
  private boolean isFirstARestart;
  private long pingedAt;
  private int unanswered;

  /** It owns the line from here on. */
  public LiveSession(Line line, Path file, List<Path> includePath, LiveListener listener) {
    this.line = line;
    this.file = file;
    this.includePath = includePath;
    this.listener = listener;
    link = new BoardLink(line, listener::wrote);
  }

  /** The rates at which a module's live firmware may listen, going by its board blocks. */
  public static List<Integer> baudRates(Path file, List<Path> includePath) {
    Compilation compilation = new Frontend(Sources.DISK, includePath).compile(file);
    SourceFile module = compilation.root();
    List<Board> boards =
        Boards.choices(module).stream()
            .filter(board -> board.limits().whyNoInterpreter().isEmpty())
            .toList();
    if (boards.isEmpty()) {
      LiveFirmware.check(Boards.of(module), compilation);
    }
    return boards.stream()
        .map(board -> Wiring.of(module, board.hardware()).baud())
        .distinct()
        .toList();
  }

  /**
   * Learns what firmware the board has.
   *
   * @throws SilentBoard if none answers
   */
  public void attach() {
    firmware =
        link.read(BoardLink.Subject.MANIFEST, PATIENCE_MILLIS)
            .filter(manifest -> link.ask(PATIENCE_MILLIS).isPresent())
            .map(FirmwareManifest::read)
            .orElseThrow(
                () ->
                    new SilentBoard(
                        "%s: no live firmware answers at %d baud; check the cable, and that the board has firmware from frp flash --live"
                            .formatted(line, line.baud())));
  }

  /** The nodes to report from the next update on, by their qualified names. */
  public void watch(List<String> nodes) {
    watched = List.copyOf(nodes);
  }

  /** Those of the program that was confirmed last. */
  public Set<String> nodes() {
    return recording == null ? Set.of() : recording.update.program.reporting().nodes();
  }

  /**
   * Sends the program as it is saved now. The listener hears how that went.
   *
   * @return whether the board has confirmed that it runs
   */
  public boolean update(boolean keepsValues) {
    // If the first version is refused, the restart is still owed.
    isFirstARestart = recording == null && (isFirstARestart || !keepsValues);
    try {
      if (firmware == null
          || link.status().orElseThrow().firmware() != Frames.checksum(firmware.bytes())) {
        attach();
      }
      pending = new Update(compile(), firmware, watched, keepsValues && !isFirstARestart);
    } catch (UserError refusal) {
      listener.warn(refusal.getMessage() + GOES_ON);
      return false;
    }
    return deliver();
  }

  private Compilation compile() {
    texts = new SavedTexts();
    Compilation compilation =
        new Frontend(texts, includePath, firmware.board().sizes(false)).compile(file);
    String diagnostics =
        compilation.diagnostics().stream()
            .map(each -> each.render().stripTrailing())
            .collect(Collectors.joining("\n"));
    if (compilation.hasErrors()) {
      throw new UserError(diagnostics);
    } else if (!diagnostics.isEmpty() && !diagnostics.equals(toldWarnings)) {
      listener.warn(diagnostics);
    }
    toldWarnings = diagnostics;
    compilation
        .program()
        .resources()
        .forEach(each -> each.type().implementation().ifPresent(texts::note));
    return compilation;
  }

  private boolean deliver() {
    Update update = pending;
    try {
      if (!update.deliver(link, PATIENCE_MILLIS)) {
        listener.warn(
            "The board has not confirmed the update. It runs the old program or the new one, whole.");
        pingedAt = link.millis();
        return false;
      }
    } catch (UserError refusal) {
      pending = null;
      listener.warn(refusal.getMessage() + GOES_ON);
      return false;
    }
    pending = null;
    List<BoardLink.Run> runs = link.takeRuns();
    hear(runs);
    recording = new BoardRecording(update, listener);
    isRunning = true;
    unanswered = 0;
    listener.started(update.compilation, firmware.board());
    listener.inform(update.confirmation(link, PATIENCE_MILLIS));
    update.warnings(watched).forEach(listener::warn);
    hear(runs);
    return true;
  }

  /** Spends a moment on the link, and sends the program if it has been saved anew. */
  public void poll() {
    if (link.millis() - pingedAt >= PING_MILLIS) {
      supervise();
      pingedAt = link.millis();
      link.ping();
    }
    link.listen(POLL_MILLIS, () -> false);
    hear(link.takeRuns());
    if (texts.haveChanged()) {
      update(true);
    }
  }

  private void hear(List<BoardLink.Run> runs) {
    if (recording != null) {
      runs.forEach(recording::add);
      recording.tellOfDrops(link.millis());
    }
  }

  private void supervise() {
    int silence = PATIENCE_MILLIS / PING_MILLIS;
    if (link.millisSinceStatus() > link.millis() - pingedAt) {
      if (++unanswered == silence) {
        listener.silent();
        listener.warn("The board does not answer. Its program goes on without the link.");
      }
      return;
    }
    if (unanswered >= silence) {
      listener.inform("The board answers again.");
    }
    unanswered = 0;
    if (pending != null) {
      deliver();
    }
    Optional<BoardStatus> other =
        link.status()
            .filter(
                now -> isRunning && pending == null && now.running() != recording.update.ticket());
    if (other.isPresent()) {
      isRunning = false;
      listener.stopped();
      listener.warn(whyStopped(other.get()) + " Save the file to send it again.");
    }
  }

  private static String whyStopped(BoardStatus status) {
    if (status.running() != 0) {
      return "The board runs another program now.";
    }
    return (status.fault() == 0
            ? "The board has been reset"
            : "The program has stopped with the machine's error " + status.fault())
        + ", so the board runs the program that it was flashed with.";
  }

  /** For the program's serial input. */
  public void type(byte[] bytes) {
    link.type(bytes);
  }

  /**
   * Saves the run of the program that was confirmed last, and says how far it can be replayed.
   *
   * @throws UserError if there is none, or the file cannot be written
   */
  public String saveTrace(Path trace) {
    if (recording == null) {
      throw new UserError(trace + ": not written, as no program has been watched");
    }
    return recording.save(trace);
  }

  /** The program goes on. */
  @Override
  public void close() {
    try (line) {
      link.leave();
    }
  }
}
