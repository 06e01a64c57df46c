package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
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

  private static final int NARROWING_ROUNDS = 3;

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
    do {
      walk = new RangeWalk(code, widths, guesses);
      widened = widen(walk.stored);
      if (++round == PATIENT_ROUNDS && !widened.isEmpty()) {
        giveUp(widened);
      }
    } while (!widened.isEmpty());
    for (int i = 0; i < NARROWING_ROUNDS && narrow(walk.stored); i++) {
      walk = new RangeWalk(code, widths, guesses);
    }
    return walk;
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
