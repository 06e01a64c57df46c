package org.frp.lang.vm.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private int gap;
  private boolean areTooLong;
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
    if (run.ticket() != update.ticket() || run.first() - next < 0) {
      return;
    }
    drop(run.first() - next);
    next = run.first() + run.count();
    Optional<Report> report = update.program.reporting().read(run.report());
    if (report.isEmpty()) {
      areTooLong = true;
      drop(run.count());
      return;
    }
    int room = Math.min(run.count(), MOST_ITERATIONS - recorded);
    if (room > 0) {
      stretches.add(new Stretch(gap, room, run.report()));
    }
    gap = 0;
    recorded += room;
    unrecorded += run.count() - room;
    listener.reported(report.get(), run.count());
  }

  private void drop(int count) {
    if (count > 0) {
      dropped += count;
      gap = (int) Math.min(Integer.MAX_VALUE, (long) gap + count);
      listener.dropped(count);
    }
  }

  void tellOfDrops(long now) {
    if (dropped > droppedAndTold && now >= quietUntil) {
      listener.warn(
          "The link has dropped the reports of %s iteration%s so far, as %s. The program has not waited."
              .formatted(
                  dropped,
                  dropped == 1 ? "" : "s",
                  areTooLong ? "they are too long; watch fewer nodes" : "it is too slow or noisy"));
      droppedAndTold = dropped;
      quietUntil = now + MILLIS_BETWEEN_WARNINGS;
    }
  }

  String save(Path file) {
    return new BoardTrace(update, stretches, unrecorded).save(file);
  }
}
