package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.board.Boards;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.vm.VmBackend;

/** Tries programs, a batch at a time. */
final class Laboratory implements AutoCloseable {
  private final Mode mode;
  private final Map<Build, StrictEngine> engines = new EnumMap<>(Build.class);
  private AvrEngine avr;
  private int compared;

  Laboratory(Mode mode) {
    this.mode = mode;
  }

  /** How many programs have run on both sides. */
  int compared() {
    return compared;
  }

  /** For shrinking, which is not counted. */
  Optional<Finding> reexamine(Specimen specimen, Build build) {
    int before = compared;
    Optional<Finding> finding = examine(List.of(specimen), build).values().stream().findFirst();
    compared = before;
    return finding;
  }

  /** A chip's code is built in its own way, whatever {@code build} says. A hang ends the batch. */
  Map<Specimen, Finding> examine(List<Specimen> batch, Build build) {
    Map<Specimen, Finding> findings = new LinkedHashMap<>();
    Map<Specimen, Trial> trials = new LinkedHashMap<>();
    for (Specimen specimen : batch) {
      Trial.guarded(() -> mode.trial(specimen).ifPresent(trial -> trials.put(specimen, trial)))
          .ifPresent(finding -> findings.put(specimen, finding));
      if (findings.containsValue(Trial.HANG)) {
        return findings;
      }
    }
    compare(new ArrayList<>(trials.entrySet()), build, findings);
    if (batch.size() > 1) {
      // Only a program that is built alone has the sanitizers' messages.
      findings.replaceAll(
          (specimen, finding) ->
              finding.kind().startsWith(StrictEngine.STOPS)
                  ? reexamine(specimen, build).orElse(finding)
                  : finding);
    }
    return findings;
  }

  /** A batch that does not build is halved, until the program at fault stands alone. */
  private void compare(
      List<Map.Entry<Specimen, Trial>> trials, Build build, Map<Specimen, Finding> findings) {
    Engine engine = engine(build);
    if (engine instanceof StrictEngine strict && trials.size() > 1) {
      var runs = trials.stream().map(trial -> trial.getValue().run()).toList();
      if (Trial.guarded(() -> strict.prepare(runs)).isPresent()) {
        compare(trials.subList(0, trials.size() / 2), build, findings);
        compare(trials.subList(trials.size() / 2, trials.size()), build, findings);
        return;
      }
    }
    for (Map.Entry<Specimen, Trial> trial : trials) {
      compared++;
      Trial.guarded(() -> trial.getValue().compare(engine))
          .ifPresent(finding -> findings.put(trial.getKey(), finding));
    }
  }

  private Engine engine(Build build) {
    if (mode == Mode.AVR) {
      avr = avr == null ? new AvrEngine() : avr;
      return avr;
    }
    if (mode == Mode.VM || mode == Mode.LIVE) {
      var options =
          Replay.Options.DEFAULT.with(
              mode == Mode.VM ? VmBackend::generate : HandoverBackend::generate);
      return engines.computeIfAbsent(Build.O0, quickest -> new StrictEngine(quickest, options));
    }
    return mode == Mode.RX
        ? Boards.standard().engine(Replay.Options.DEFAULT, System.err::println)
        : engines.computeIfAbsent(build, key -> new StrictEngine(key, Replay.Options.DEFAULT));
  }

  @Override
  public void close() {
    engines.values().forEach(StrictEngine::close);
    if (avr != null) {
      avr.close();
    }
  }
}
