package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;

/** The strongest facts that a vocabulary has for all the states that were shown to it. */
final class Hull {
  private static final int MOST_TERMS_IN_A_SUM = 8;

  /** How often a bound may move on to the next threshold before it is given up. */
  private static final int PATIENCE_WITH_LATCHES = 16;

  private static final int PATIENCE_WITH_DIFFERENCES = 3;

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
   * If it {@code widens}, a broken bound moves to a threshold, so that guessing comes to an end.
   */
  void add(Sample state, boolean widens) {
    for (int i = 0; i < wasTrue.length; i++) {
      (state.conditions()[i] != 0 ? wasTrue : wasFalse)[i] = true;
    }
    for (int i = 0; i < low.length; i++) {
      long value = state.measures()[i];
      boolean exact = !widens || empty || Vocabulary.isEnumeration(words.measures().get(i));
      if (value < low[i]) {
        Long next = mayMove(i, 0, exact) ? words.thresholds().floor(value) : null;
        low[i] = exact ? value : Objects.requireNonNullElse(next, Long.MIN_VALUE);
      }
      if (value > high[i]) {
        Long next = mayMove(i, 1, exact) ? words.thresholds().ceiling(value) : null;
        high[i] = exact ? value : Objects.requireNonNullElse(next, Long.MAX_VALUE);
      }
    }
    space.add(state.coordinates());
    empty = false;
  }

  private boolean mayMove(int measure, int side, boolean exact) {
    boolean isLatch = words.measures().get(measure).kind() == Term.Kind.VARIABLE;
    int patience = isLatch ? PATIENCE_WITH_LATCHES : PATIENCE_WITH_DIFFERENCES;
    return !exact && moves[2 * measure + side]++ < patience;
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
