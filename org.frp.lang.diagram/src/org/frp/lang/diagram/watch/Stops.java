package org.frp.lang.diagram.watch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ir.Claim;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.testing.Landmark;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * Where a run stops: as it enters a state, as it chooses a transition, or as a condition comes
 * true.
 */
public final class Stops {
  private final Compilation program;
  private final Landmarks landmarks;
  private final List<Signal> signals;
  private Set<Landmark> chosen = Set.of();
  private String text = "";
  private StopCondition condition;
  private Set<Landmark> passed = Set.of();
  private boolean held;
  private List<Claim> broken = List.of();

  Stops(Compilation program, Landmarks landmarks, List<Signal> signals) {
    this.program = program;
    this.landmarks = landmarks;
    this.signals = signals;
  }

  /** All that can be chosen. */
  public List<Landmarks.Site> sites() {
    return landmarks.sites();
  }

  public void stopAt(Set<Landmark> wanted) {
    chosen = Set.copyOf(wanted);
  }

  /**
   * A blank text sets no condition.
   *
   * @throws UserError if the text is wrong; there is then no condition
   */
  public void stopWhen(String wanted) {
    if (!wanted.strip().equals(text)) {
      text = "";
      condition = null;
      try {
        condition =
            wanted.isBlank()
                ? null
                : DeepStack.call(() -> new StopCondition(wanted, program, signals));
      } catch (UserError wrong) {
        throw new UserError("The stop condition: " + wrong.getMessage());
      }
      text = wanted.strip();
    }
  }

  /** Starts from where a run stands; {@code values} is null before its first iteration. */
  void arm(Simulator simulator, List<Value> values) {
    passed = values == null ? Set.of() : passed(simulator);
    broken = simulator.brokenClaims();
    held = values != null && condition != null && condition.holds(values);
  }

  /** Why the run stops after the iteration that has just run. */
  Optional<String> check(Simulator simulator, List<Value> values) {
    Set<Landmark> before = passed;
    boolean heldBefore = held;
    List<Claim> brokenBefore = broken;
    arm(simulator, values);
    if (!brokenBefore.containsAll(broken)) {
      return Optional.of("Stopped, as a claim is broken.");
    }
    return chosen.stream()
        .filter(stop -> passed.contains(stop) && (!stop.isState() || isEntered(stop, before)))
        .map(stop -> "Stopped at the " + landmarks.site(stop).title() + ".")
        .sorted()
        .findFirst()
        .or(() -> Optional.of("Stopped, as " + text + ".").filter(reason -> held && !heldBefore));
  }

  private Set<Landmark> passed(Simulator simulator) {
    Set<Landmark> now = new HashSet<>();
    if (!chosen.isEmpty()) {
      landmarks.passed(simulator, now::add);
    }
    return now;
  }

  private static boolean isEntered(Landmark state, Set<Landmark> before) {
    return !before.contains(state)
        || before.stream()
            .anyMatch(way -> way.file().equals(state.file()) && way.target().equals(state.state()));
  }
}
