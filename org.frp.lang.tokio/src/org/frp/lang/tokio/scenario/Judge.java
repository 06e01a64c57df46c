package org.frp.lang.tokio.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Claim;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tokio.engine.Blame.Failure;
import org.frp.lang.tokio.engine.Database;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.Transcript;
import org.frp.lang.tokio.scenario.Scenario.Kind;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.util.UserError;

/** Runs one scenario, and explains it if it fails. */
public final class Judge {
  private static final String SEVERAL_RUNS =
      "given allows more than one run, and expect does not hold on them all\n";
  private static final int ROWS_BEFORE = 4;
  private static final int ROWS_AFTER = 2;
  private static final int MOST_ROWS_SEARCHED = 12;

  private final Scenario scenario;
  private final Path trace;
  private final Machine machine;
  private final Rig rig;
  private final Goals goals;
  private final NameCheck names;
  private final JudgedRuns runs;
  private final RunSearch search;
  private final Foresight foresight;
  private final List<String> warnings = new ArrayList<>();
  private boolean hasHeld;

  /** A run, and the goal that failed on it, if one can be named. */
  private record Miss(Run run, Optional<Failure> cause) {
    int time() {
      return cause.map(Failure::time).orElse(0);
    }
  }

  private Judge(
      Scenario scenario,
      Subject subject,
      Database database,
      Budget budget,
      Path trace,
      Consumer<Simulator> watcher,
      Foresight foresight) {
    this.foresight = foresight;
    this.scenario = scenario;
    this.trace = trace;
    Rig.Runs allowed =
        switch (scenario.kind()) {
          case HOLDS -> Rig.Runs.ONE;
          case FOR_ALL -> Rig.Runs.ALL;
          case FOR_SOME -> Rig.Runs.SOME;
        };
    machine =
        new Machine(
            database,
            budget,
            Transcript.silent(),
            own -> new Rig(subject, own, allowed, foresight));
    rig = (Rig) machine.world();
    goals = new Goals(database, rig.predicates().keySet());
    names = new NameCheck(subject, database, machine, rig.questions(), goals);
    runs = new JudgedRuns(subject, watcher);
    search = new RunSearch(machine);
  }

  /**
   * A failure writes its run to {@code trace}. The watcher sees each iteration that is judged. The
   * database is left as it is.
   */
  public static TestResult of(
      Scenario scenario,
      Subject subject,
      Database database,
      Budget budget,
      Path trace,
      Consumer<Simulator> watcher) {
    Foresight foresight = new Foresight();
    TestResult result;
    do {
      result =
          new Judge(scenario, subject, database.copy(), budget, trace, watcher, foresight).result();
    } while (foresight.wantsRerun());
    return result;
  }

  private TestResult result() {
    Optional<String> failure = verdict();
    Path file = Path.of(scenario.place().file());
    int line = scenario.place().line();
    return failure.isPresent()
        ? new TestResult(file, line, scenario.name(), failure)
        : new TestResult(file, line, scenario.name(), failure, extent(), warnings);
  }

  private String extent() {
    String judged = count(runs.count()) + (runs.count() == 1 ? " run" : " runs");
    return scenario.kind() == Kind.FOR_SOME ? "found after " + judged : judged;
  }

  /** What went wrong; empty if the scenario passes. */
  private Optional<String> verdict() {
    try {
      Optional<String> wrongName = names.check(scenario);
      return wrongName.or(this::judge).or(this::review);
    } catch (Fault limit) {
      return Optional.of(scenario.place() + ": error: " + limit.getMessage());
    } catch (UserError error) {
      Run run = rig.run();
      int time = Math.min(machine.instantInQuestion(), run.size() - 1);
      String progress = runs.count() > 1 ? " (in run " + count(runs.count()) + ")" : "";
      String failure = error.getMessage() + progress + evidence(run, time, time);
      if (runs.count() == 0) {
        foresight.learn(failure);
      }
      return Optional.of(failure);
    }
  }

  private Optional<String> judge() {
    machine.start(scenario.given());
    machine.blame().watch(true);
    Miss closest = null;
    while (search.next()) {
      rig.foundRun();
      boolean isNew = runs.add(rig.latest());
      machine.blame().watch(true);
      boolean holds = machine.holdsInHindsight(scenario.expect());
      Miss miss = new Miss(rig.run(), machine.blame().failure());
      machine.blame().watch(false);
      if (holds && scenario.kind() == Kind.FOR_SOME) {
        return Optional.empty();
      } else if (holds) {
        hasHeld = true;
        if (isNew && scenario.kind() == Kind.HOLDS) {
          search.passed(miss.run.size());
        }
      } else if (scenario.kind() != Kind.FOR_SOME) {
        boolean isSurprise = scenario.kind() == Kind.HOLDS && hasHeld;
        return Optional.of((isSurprise ? SEVERAL_RUNS : "") + explain(miss, "expect"));
      } else if (closest == null || miss.time() >= closest.time()) {
        closest = miss;
      }
    }
    if (runs.count() == 0 && foresight.refusal().isPresent()) {
      return foresight.refusal();
    } else if (runs.count() == 0) {
      Miss miss = new Miss(rig.longestRun(), machine.blame().failure());
      return Optional.of("given allows no run, so nothing was tested\n" + explain(miss, "given"));
    }
    return Optional.ofNullable(closest)
        .map(
            miss ->
                "expect holds on none of the runs that given allows (%s)\non one of them, %s"
                    .formatted(count(runs.count()), explain(miss, "expect")));
  }

  /** The claim holds. This finds what makes that worthless, and warns of what makes it weak. */
  private Optional<String> review() {
    if (search.hasGivenUp()) {
      warnings.add(
          scenario.place()
              + ": warning: given may allow further runs, but the search for them did not end;"
              + " state its length, and make its clauses exclude each other");
    }
    Vacuity vacuity = new Vacuity(scenario, goals, machine);
    warnings.addAll(vacuity.warnings());
    for (Claim claim : rig.unkeptAssumptions()) {
      warnings.add(
          scenario.place()
              + ": warning: "
              + claim.breach()
              + " in some run; from there on, its properties are not judged");
    }
    return rig.strays()
        .complaint()
        .or(() -> warnings.isEmpty() ? machine.lapses().valueNeverUsed() : Optional.empty())
        .or(() -> runs.longest() == 1 ? vacuity.needOfLength() : Optional.empty());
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
