package org.frp.lang.tokio.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tokio.engine.Blame.Failure;
import org.frp.lang.tokio.engine.Database;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.Transcript;
import org.frp.lang.tokio.scenario.Scenario.Kind;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.util.UserError;

/** Runs one scenario, and explains it if it fails. */
public final class Judge {
  private static final int ROWS_BEFORE = 4;
  private static final int ROWS_AFTER = 2;
  private static final int MOST_ROWS_SEARCHED = 12;

  private final Scenario scenario;
  private final Path trace;
  private final Machine machine;
  private final Rig rig;
  private long runs;

  /** A run, and the goal that failed on it, if one can be named. */
  private record Miss(Run run, Optional<Failure> cause) {
    int time() {
      return cause.map(Failure::time).orElse(0);
    }
  }

  /** A failure writes its run to {@code trace}. */
  public Judge(Scenario scenario, Subject subject, Database database, Budget budget, Path trace) {
    this.scenario = scenario;
    this.trace = trace;
    Rig.Runs allowed = scenario.kind() == Kind.HOLDS ? Rig.Runs.ONE : Rig.Runs.FINITELY_MANY;
    machine =
        new Machine(database, budget, Transcript.silent(), own -> new Rig(subject, own, allowed));
    rig = (Rig) machine.world();
  }

  /** What went wrong; empty if the scenario passes. */
  public Optional<String> verdict() {
    try {
      return judge();
    } catch (UserError error) {
      Run run = rig.run();
      int time = Math.min(machine.instantInQuestion(), run.size() - 1);
      String progress = runs > 1 ? " (in run " + count(runs) + ")" : "";
      return Optional.of(error.getMessage() + progress + evidence(run, time, time));
    }
  }

  private Optional<String> judge() {
    machine.start(scenario.given());
    machine.blame().watch(true);
    Miss closest = null;
    while (machine.solve()) {
      runs++;
      machine.blame().watch(true);
      boolean holds = machine.holdsInHindsight(scenario.expect());
      Miss miss = new Miss(rig.run(), machine.blame().failure());
      machine.blame().watch(false);
      if (holds && scenario.kind() != Kind.FOR_ALL) {
        return Optional.empty();
      } else if (!holds && scenario.kind() != Kind.FOR_SOME) {
        return Optional.of(explain(miss, "expect"));
      } else if (!holds && (closest == null || miss.time() >= closest.time())) {
        closest = miss;
      }
    }
    if (runs == 0) {
      Miss miss = new Miss(rig.longestRun(), machine.blame().failure());
      return Optional.of("given allows no run, so nothing was tested\n" + explain(miss, "given"));
    }
    return Optional.ofNullable(closest)
        .map(
            miss ->
                "expect holds on none of the runs that given allows (%s)\non one of them, %s"
                    .formatted(count(runs), explain(miss, "expect")));
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private String explain(Miss miss, String part) {
    if (miss.cause.isEmpty()) {
      int last = miss.run.size() - 1;
      String problem = part.equals("given") ? "its lengths do not fit together" : "expect fails";
      return scenario.place() + ": " + problem + evidence(miss.run, last, last);
    }
    Failure cause = miss.cause.get();
    StringBuilder text = new StringBuilder(cause.place() + ": " + cause.goal());
    text.append(
        cause.until() > cause.time()
            ? " fails: it holds at no instant from t" + cause.time() + " to t" + cause.until()
            : " fails at t" + cause.time());
    if (!cause.values().isEmpty()) {
      text.append(": ").append(String.join(", ", cause.values()));
    }
    cause.caller().ifPresent(caller -> text.append("\nin ").append(caller));
    return text + evidence(miss.run, cause.time(), cause.until());
  }

  private String evidence(Run run, int time, int until) {
    if (run.size() == 0) {
      return "";
    }
    int lastRow = Math.min(until, time + MOST_ROWS_SEARCHED) + ROWS_AFTER;
    int firstRow = Math.min(time, run.size() - 1) - ROWS_BEFORE;
    return "\n" + run.table(firstRow, lastRow, time) + "\n" + replay(run);
  }

  private String replay(Run run) {
    try {
      return save(run, trace);
    } catch (UserError readOnly) {
      try {
        return save(run, Files.createTempDirectory("frp").resolve(trace.getFileName()));
      } catch (IOException failure) {
        return "no trace: " + readOnly.getMessage() + "; " + AtomicFiles.reason(failure);
      }
    }
  }

  private static String save(Run run, Path file) {
    run.writeTrace(file);
    return "replay: " + run.replayCommand(file);
  }
}
