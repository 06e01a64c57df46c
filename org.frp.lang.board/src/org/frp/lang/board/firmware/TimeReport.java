package org.frp.lang.board.firmware;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.board.tools.IterationTime.Bounded;
import org.frp.lang.generator.BuildNotice;

/** Tells how long an iteration takes, and whether the period is kept. */
public record TimeReport(IterationTime time, Pace pace) {
  private static final String LONGER = "lengthen the period";
  private static final String LESS_WORK = "compute less in one iteration";
  private static final String LESS_TEXT = "raise the baud rate or send less";
  private static final String WARM = "turn the device on in an earlier state";

  /** Why the period is not sure to be kept, and what helps. */
  private record Overrun(boolean isCertain, String cause, List<String> remedies) {}

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (time instanceof Bounded bound) {
      lines.add(
          "cycles %6s at most in an iteration (%s), interrupts included"
              .formatted(bound.cycles(), most(bound, bound.cycles())));
      if (bound.waits() > 0) {
        lines.add(
            "waits   %s at most besides: %s"
                .formatted(most(bound, bound.waits()), String.join(", ", waits(bound, true))));
      }
    } else if (time instanceof IterationTime.Unknown unknown) {
      lines.add("cycles  no bound: " + unknown.reason());
    }
    pace.period().ifPresent(millis -> lines.add("period  %s ms %s".formatted(millis, verdict())));
    return lines;
  }

  private String verdict() {
    Optional<Overrun> overrun = overrun();
    if (overrun.isPresent()) {
      return overrun.get().isCertain() ? "cannot be kept" : "may not be kept";
    }
    if (time instanceof Bounded bound) {
      String which = recurringSettling(bound) < bound.settling() ? "after the first, " : "";
      String queue = whileKept(bound) < recurring(bound) ? ", as the serial line keeps up" : "";
      return "is kept: %san iteration takes at most %s%s"
          .formatted(which, most(bound, whileKept(bound)), queue);
    }
    return "is not checked; a port wired to overruns counts them on the board";
  }

  Optional<BuildNotice> warning() {
    return overrun()
        .map(
            overrun ->
                BuildNotice.warning(
                    pace.module(),
                    pace.line(),
                    "period-overrun",
                    "the period of %s ms %s be kept: %s; %s"
                        .formatted(
                            pace.period().getAsInt(),
                            overrun.isCertain() ? "cannot" : "may not",
                            overrun.cause(),
                            String.join(", or ", overrun.remedies()))));
  }

  private Optional<Overrun> overrun() {
    if (pace.period().isEmpty()) {
      return Optional.empty();
    }
    int period = pace.period().getAsInt();
    Optional<Bounded> bound =
        Optional.of(time).filter(Bounded.class::isInstance).map(Bounded.class::cast);
    List<Pace.Settling> slow =
        pace.settlings().stream().filter(each -> each.millis() >= period).toList();
    return bound
        .flatMap(this::inEveryIteration)
        .or(() -> slow.stream().flatMap(each -> atColdStart(each).stream()).findFirst())
        .or(() -> bound.flatMap(this::inLongestIteration))
        .or(() -> slow.stream().findFirst().map(TimeReport::unlessWarm));
  }

  private Optional<Overrun> inEveryIteration(Bounded bound) {
    long period = periodIn(bound);
    if (bound.least() > period + bound.jitter()) {
      String cause = "every iteration computes for at least " + least(bound, bound.least());
      return Optional.of(new Overrun(true, cause, List.of(LONGER, LESS_WORK)));
    }
    if (bound.serial().leastCycles() > period) {
      String cause =
          "what every iteration sends takes at least %s at %s baud, so the queue fills"
              .formatted(least(bound, bound.serial().leastCycles()), pace.baud());
      return Optional.of(new Overrun(true, cause, List.of(LONGER, LESS_TEXT)));
    }
    return Optional.empty();
  }

  private static Optional<Overrun> atColdStart(Pace.Settling settling) {
    return settling
        .coldStart()
        .map(
            transition ->
                "after each transition from %s, an iteration waits %s ms for %s to settle"
                    .formatted(transition, settling.millis(), settling.device()))
        .map(cause -> new Overrun(true, cause, List.of(LONGER, WARM)));
  }

  private static Overrun unlessWarm(Pace.Settling settling) {
    String cause =
        "an iteration waits for %s to settle, unless that has had its %s ms before it is used"
            .formatted(settling.device(), settling.millis());
    return new Overrun(false, cause, List.of(LONGER, "see that an earlier state lasts so long"));
  }

  private Optional<Overrun> inLongestIteration(Bounded bound) {
    long room = room(bound);
    if (whileKept(bound) < room) {
      return Optional.empty();
    }
    if (recurring(bound) - recurringSettling(bound) < room && pace.settlings().size() == 1) {
      Pace.Settling only = pace.settlings().get(0);
      if (only.coldStart().isEmpty()) {
        return Optional.of(unlessWarm(only));
      }
    }
    List<String> parts = new ArrayList<>(List.of(most(bound, bound.cycles()) + " computing"));
    parts.addAll(waits(bound, false));
    long largest = Math.max(bound.serial().cycles(), recurringSettling(bound));
    String remedy =
        bound.cycles() + bound.converter() >= largest
            ? LESS_WORK
            : largest == bound.serial().cycles() ? LESS_TEXT : WARM;
    long enough = (recurring(bound) + bound.jitter()) / (bound.hertz() / 1000) + 1;
    String cause =
        "the bound on an iteration is %s (%s)"
            .formatted(most(bound, recurring(bound)), String.join(", ", parts));
    return Optional.of(
        new Overrun(false, cause, List.of(LONGER + " to " + enough + " ms", remedy)));
  }

  private List<String> waits(Bounded bound, boolean withFirstIteration) {
    List<String> waits = new ArrayList<>();
    if (bound.converter() > 0) {
      waits.add(most(bound, bound.converter()) + " for the converter");
    }
    if (bound.serial().cycles() > 0) {
      waits.add(
          "%s for the serial port if its queue is full (%s %s at %s baud%s)"
              .formatted(
                  most(bound, bound.serial().cycles()),
                  bound.serial().bytes(),
                  bound.serial().bytes() == 1 ? "byte" : "bytes",
                  pace.baud(),
                  bound.serial().mayStop() ? ", and the whole queue before it stops" : ""));
    }
    long settling = withFirstIteration ? bound.settling() : recurringSettling(bound);
    if (settling > 0) {
      String devices =
          pace.settlings().stream().map(Pace.Settling::device).collect(Collectors.joining(" and "));
      boolean areAll = settling == recurringSettling(bound);
      waits.add(
          "%s for %s to settle".formatted(most(bound, settling), areAll ? devices : "devices"));
    }
    return waits;
  }

  /** Periods count from the end of the first iteration. */
  private long recurring(Bounded bound) {
    return bound.total() - bound.settling() + recurringSettling(bound);
  }

  /**
   * The same, if all periods before were kept. A line that can send an iteration's bytes within a
   * period has only a rest of them left when the next starts, so the queue is not full then. The
   * first period may be a tick short.
   */
  private long whileKept(Bounded bound) {
    long sending = bound.serial().cycles();
    if (sending > room(bound) - bound.hertz() / 1000) {
      return recurring(bound);
    }
    long left = Math.max(0, recurring(bound) - room(bound));
    long waiting = Math.max(0, left + sending - bound.serial().queueCycles());
    return recurring(bound) - sending + Math.min(sending, waiting);
  }

  private long room(Bounded bound) {
    return Math.max(periodIn(bound) - bound.jitter(), bound.hertz() / 1000);
  }

  private long recurringSettling(Bounded bound) {
    long ticks = pace.settlings().stream().mapToLong(Pace.Settling::ticks).sum();
    long early = 3 * pace.settlings().size() * bound.jitter();
    return Math.min(bound.settling(), ticks * (bound.hertz() / 1000) + early);
  }

  private long periodIn(Bounded bound) {
    return (long) pace.period().getAsInt() * (bound.hertz() / 1000);
  }

  private static String most(Bounded bound, long cycles) {
    return millis(bound, cycles, RoundingMode.UP);
  }

  private static String least(Bounded bound, long cycles) {
    return millis(bound, cycles, RoundingMode.DOWN);
  }

  private static String millis(Bounded bound, long cycles, RoundingMode rounding) {
    return BigDecimal.valueOf(cycles).divide(BigDecimal.valueOf(bound.hertz() / 1000), 2, rounding)
        + " ms";
  }
}
