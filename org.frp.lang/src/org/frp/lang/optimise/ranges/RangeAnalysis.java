package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.frp.lang.optimise.ranges.StateRanges.InState;
import org.frp.lang.scalar.DependenceGraph;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Widths;

/**
 * Finds what each integer can ever hold, by widening and narrowing (Cousot and Cousot, "Abstract
 * Interpretation", 1977). It guesses a range for each slot, and widens the guesses until nothing
 * that is stored falls outside them. They are then true, by induction over the iterations.
 */
final class RangeAnalysis {
  /** A change creeps along a delay line one cell a round; this limit keeps the time linear. */
  private static final int PATIENT_ROUNDS = 16;

  /** A program of more statements than this gets only the rounds that a plain counter needs. */
  private static final int LARGE = 20_000;

  private static final int HASTY_ROUNDS = 6;

  private static final int NARROWING_ROUNDS = 3;

  /** Ranges by state take a few rounds for each state, so only so much is spent on them. */
  private static final int ROUNDS_BY_STATE = 40;

  private static final int LARGEST_BY_STATE = 2000;
  private static final int MOST_MACHINES = 4;

  private final ScalarProgram code;
  private final Widths widths;
  private final Landmarks landmarks;
  private final Map<Object, Range> guesses;

  private RangeAnalysis(ScalarProgram code, Widths widths) {
    this.code = code;
    this.widths = widths;
    landmarks = new Landmarks(code, widths);
    guesses = new IdentityHashMap<>(landmarks.seeds);
  }

  /** A walk whose findings hold in every run. */
  static RangeWalk of(ScalarProgram code, Widths widths) {
    return new RangeAnalysis(code, widths).solve();
  }

  private RangeWalk solve() {
    RangeWalk walk;
    List<Object> widened;
    int round = 0;
    int size = code.size();
    do {
      walk = new RangeWalk(code, widths, guesses);
      widened = widen(walk.stored);
      if (++round == (size > LARGE ? HASTY_ROUNDS : PATIENT_ROUNDS) && !widened.isEmpty()) {
        giveUp(widened);
      }
    } while (!widened.isEmpty());
    for (int i = 0; i < NARROWING_ROUNDS && narrow(walk.stored); i++) {
      walk = new RangeWalk(code, widths, guesses);
    }
    return size <= LARGEST_BY_STATE && mayGainByState() ? solveByState(walk) : walk;
  }

  private boolean mayGainByState() {
    return code.memory().cells.stream()
        .filter(cell -> Widths.isInteger(cell.type))
        .anyMatch(cell -> !guesses.containsKey(cell) || Widths.byteFor(guesses.get(cell)) == null);
  }

  /**
   * The guesses are true by now. Those by state start from nothing, and count only if they settle.
   */
  private RangeWalk solveByState(RangeWalk general) {
    List<StateRanges> settled = new ArrayList<>();
    for (StateChanges paths : StateChanges.of(code).stream().limit(MOST_MACHINES).toList()) {
      StateRanges states = new StateRanges(paths);
      if (settle(states)) {
        for (int i = 0; i < NARROWING_ROUNDS; i++) {
          states.guesses.putAll(outcome(states));
        }
        settled.add(states);
      }
    }
    if (settled.isEmpty()) {
      return general;
    }
    narrow(new RangeWalk(code, widths, guesses, settled).stored);
    return new RangeWalk(code, widths, guesses, settled);
  }

  private boolean settle(StateRanges states) {
    for (int round = 0; round < ROUNDS_BY_STATE; round++) {
      Map<InState, Range> before = Map.copyOf(states.guesses);
      outcome(states)
          .forEach(
              (slot, range) ->
                  states.guesses.merge(
                      slot, range, (guess, left) -> widen(slot.cell(), guess, left)));
      if (before.equals(states.guesses)) {
        return true;
      }
    }
    return false;
  }

  private Map<InState, Range> outcome(StateRanges states) {
    return states.outcome(code, new RangeWalk(code, widths, guesses, List.of(states)));
  }

  /** Returns the slots whose guesses were too narrow. */
  private List<Object> widen(Map<Object, Range> stored) {
    List<Object> widened = new ArrayList<>();
    stored.forEach(
        (slot, range) -> {
          if (guesses.containsKey(slot) && !guesses.get(slot).contains(range)) {
            guesses.put(slot, widen(slot, guesses.get(slot), range));
            widened.add(slot);
          }
        });
    return widened;
  }

  /** An end that has to move goes to the next of a few stops. */
  private Range widen(Object slot, Range guess, Range stored) {
    Widths.Limits type =
        widths.of(slot instanceof Lvalue.Cell cell ? cell.type : ((Scalar.Local) slot).type());
    Range both = guess.union(stored);
    Range all = type.possible().union(both);
    // From here a step cannot overflow, so narrowing may yet find the true end.
    BigInteger roomy = type.guaranteed().high().shiftRight(1);
    NavigableSet<BigInteger> stops =
        new TreeSet<>(List.of(all.low(), roomy.negate(), BigInteger.ZERO, roomy, all.high()));
    Range tested = landmarks.tested.get(slot);
    if (tested != null) {
      for (BigInteger end : List.of(tested.low(), tested.high())) {
        stops.addAll(List.of(end.subtract(BigInteger.ONE), end, end.add(BigInteger.ONE)));
      }
    }
    return new Range(
        both.low().equals(guess.low()) ? guess.low() : stops.floor(both.low()),
        both.high().equals(guess.high()) ? guess.high() : stops.ceiling(both.high()));
  }

  /** Drops every guess that the unsettled ones could still upset, so the next round is the last. */
  private void giveUp(List<Object> unsettled) {
    List<Object> roots = new ArrayList<>(unsettled);
    code.functions().forEach(function -> roots.addAll(function.parameters));
    new DependenceGraph(code).dependingOn(roots).forEach(guesses::remove);
  }

  /** If the guesses are true, then so is what is stored. Returns whether that says more. */
  private boolean narrow(Map<Object, Range> stored) {
    boolean changed = false;
    for (Map.Entry<Object, Range> entry : stored.entrySet()) {
      changed |= !entry.getValue().equals(guesses.put(entry.getKey(), entry.getValue()));
    }
    return changed;
  }
}
