package org.frp.lang.vm.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.util.Words;
import org.frp.lang.vm.live.code.Report;
import org.frp.lang.vm.live.link.BoardLink.Run;

/** The reports of one program, from its first iteration on, and the gaps between them. */
final class BoardRecording {
  static final int MOST_ITERATIONS = 200_000;
  private static final int MILLIS_BETWEEN_WARNINGS = 5000;

  /** Equal iterations, after so many of which nothing is known. */
  record Stretch(int dropped, int count, byte[] report) {}

  final Update update;
  private final LiveListener listener;
  private final List<Stretch> stretches = new ArrayList<>();
  private int next;
  private int recorded;
  private long unrecorded;
  private long dropped;
  private long droppedAndTold;
  private long quietUntil = Long.MIN_VALUE;

  BoardRecording(Update update, LiveListener listener) {
    this.update = update;
    this.listener = listener;
  }

  /** Those of other programs are passed over. */
  void add(Run run) {
    Optional<Report> report =
        run.ticket() == update.ticket() && run.first() - next >= 0
            ? update.program.reporting().read(run.report())
            : Optional.empty();
    if (report.isEmpty()) {
      return;
    }
    int gap = run.first() - next;
    next = run.first() + run.count();
    dropped += gap;
    int room = Math.min(run.count(), MOST_ITERATIONS - recorded);
    if (room > 0) {
      stretches.add(new Stretch(gap, room, run.report()));
    }
    recorded += room;
    unrecorded += run.count() - room;
    if (gap > 0) {
      listener.dropped(gap);
    }
    listener.reported(report.get(), run.count());
  }

  void tellOfDrops(long now) {
    if (dropped > droppedAndTold && now >= quietUntil) {
      listener.warn(
          "The link has dropped the reports of %s so far, as it is too slow or noisy. The program has not waited."
              .formatted(dropped == 1 ? Words.count(1, "iteration") : dropped + " iterations"));
      droppedAndTold = dropped;
      quietUntil = now + MILLIS_BETWEEN_WARNINGS;
    }
  }

  String save(Path file) {
    return new BoardTrace(update, stretches, unrecorded).save(file);
  }
}
