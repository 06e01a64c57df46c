package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;

/** The strongest facts that a vocabulary has for all the states that were shown to it. */
final class Hull {
  private static final int MOST_TERMS_IN_A_SUM = 8;

  /** How often a bound may move before it is given up. */
  private static final int PATIENCE_WITH_LATCHES = 16;

  private static final int PATIENCE_WITH_DIFFERENCES = 5;

  /** The values of a vocabulary's terms in one state. */
  record Sample(long[] conditions, long[] measures, long[] coordinates) {}

  private final Vocabulary words;
  private final boolean[] wasTrue;
  private final boolean[] wasFalse;
  private final long[] low;
  private final long[] high;
  private final int[] moves;
  private final AffineSpace space = new AffineSpace();
  private boolean empty = true;

  Hull(Vocabulary words) {
    this.words = words;
    wasTrue = new boolean[words.conditions().size()];
    wasFalse = new boolean[wasTrue.length];
    low = new long[words.measures().size()];
    high = new long[low.length];
    moves = new int[2 * low.length];
    Arrays.fill(low, Long.MAX_VALUE);
    Arrays.fill(high, Long.MIN_VALUE);
  }

  /**
   * If it {@code widens}, a broken bound of a latch moves to a threshold, and no bound moves for
   * ever.
   */
  void add(Sample state, boolean widens) {
    for (int i = 0; i < wasTrue.length; i++) {
      (state.conditions()[i] != 0 ? wasTrue : wasFalse)[i] = true;
    }
    for (int i = 0; i < low.length; i++) {
      long value = state.measures()[i];
      boolean free =
          !widens || empty || Vocabulary.isEnumeration(words.measures().get(i)) || isRedundant(i);
      if (value < low[i]) {
        low[i] = free ? value : moved(i, value, false);
      }
      if (value > high[i]) {
        high[i] = free ? value : moved(i, value, true);
      }
    }
    space.add(state.coordinates());
    empty = false;
  }

  private long moved(int measure, long value, boolean upwards) {
    boolean isLatch = !isDifference(measure);
    Long bound =
        !isLatch
            ? Long.valueOf(value)
            : upwards ? words.thresholds().ceiling(value) : words.thresholds().floor(value);
    int patience = isLatch ? PATIENCE_WITH_LATCHES : PATIENCE_WITH_DIFFERENCES;
    boolean givenUp = moves[2 * measure + (upwards ? 1 : 0)]++ >= patience || bound == null;
    return !givenUp ? bound : upwards ? Long.MAX_VALUE : Long.MIN_VALUE;
  }

  private boolean isDifference(int measure) {
    return words.measures().get(measure).kind() != Term.Kind.VARIABLE;
  }

  /** A difference says nothing new while one of its two latches has a single value. */
  private boolean isRedundant(int measure) {
    if (isDifference(measure)) {
      for (Term widened : words.measures().get(measure).operands()) {
        int latch = words.measures().indexOf(widened.operand(0));
        if (low[latch] == high[latch]) {
          return true;
        }
      }
    }
    return false;
  }

  /** A difference that is out of its bounds in a state, with the sign that makes it too large. */
  Optional<Term> exceeded(Sample state, Terms terms) {
    for (int i = 0; i < low.length && !empty; i++) {
      long value = state.measures()[i];
      Term measure = words.measures().get(i);
      if (isDifference(i) && !isRedundant(i) && (value < low[i] || value > high[i])) {
        return Optional.of(
            value > high[i]
                ? measure
                : terms.binary(BinaryOperator.SUBTRACT, measure.operand(1), measure.operand(0)));
      }
    }
    return Optional.empty();
  }

  /** Those that do not hold in a wider hull as well. */
  List<Term> factsBeyond(Hull wider, Terms terms) {
    if (empty) {
      return List.of(terms.truth(false));
    }
    List<Term> facts = new ArrayList<>();
    for (int i = 0; i < wasTrue.length; i++) {
      if (wasTrue[i] != wasFalse[i] && (wider == null || wider.wasTrue[i] == wider.wasFalse[i])) {
        facts.add(terms.equal(words.conditions().get(i), terms.truth(wasTrue[i])));
      }
    }
    for (int i = 0; i < low.length; i++) {
      if (isRedundant(i)) {
        continue;
      }
      Term measure = words.measures().get(i);
      if (low[i] > measure.bounds().low().longValue() && (wider == null || low[i] > wider.low[i])) {
        facts.add(terms.atMost(terms.constant(low[i], measure.sort()), measure));
      }
      if (high[i] < measure.bounds().high().longValue()
          && (wider == null || high[i] < wider.high[i])) {
        facts.add(terms.atMost(measure, terms.constant(high[i], measure.sort())));
      }
    }
    for (long[] equality : space.equalities()) {
      long size = AffineSpace.size(equality);
      if (size > 1
          && size <= MOST_TERMS_IN_A_SUM
          && (wider == null || !wider.space.satisfies(equality))) {
        facts.add(holds(equality, terms));
      }
    }
    return facts;
  }

  private Term holds(long[] equality, Terms terms) {
    Term sum = null;
    for (int i = 0; i < equality.length - 1; i++) {
      if (equality[i] != 0) {
        Term wide = terms.convert(words.coordinates().get(i), Term.WIDE);
        Term part =
            terms.binary(BinaryOperator.MULTIPLY, wide, terms.constant(equality[i], Term.WIDE));
        sum = sum == null ? part : terms.binary(BinaryOperator.ADD, sum, part);
      }
    }
    return terms.equal(sum, -equality[equality.length - 1]);
  }
}
