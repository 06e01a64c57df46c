package org.frp.lang.tokio.scenario;

import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.util.UserError;

/**
 * Finds the runs of a {@code given}, one after another. Under {@code holds}, an alternative that
 * goes on for ever, as a recursion does past its base case, is given up, and the older ones are
 * still tried.
 */
final class RunSearch {
  /** How far to look for a further run: so many times the first, and so much more. */
  private static final int FACTOR = 10;

  private static final long STEPS = 1_000_000;

  /** For each alternative that is left when one has been given up. */
  private static final long STEPS_AFTER_GIVING_UP = 50_000;

  private final Machine machine;
  private final Budget budget;
  private long stepsOfFirst;
  private int lengthOfFirst;
  private boolean hasRival;
  private long lastStep = Budget.UNRATIONED;
  private int choicesToKeep;
  private boolean hasGivenUp;

  RunSearch(Machine machine) {
    this.machine = machine;
    budget = machine.budget();
  }

  /** Whether there is another run. */
  boolean next() {
    while (true) {
      budget.ration(lastStep);
      try {
        return machine.solve();
      } catch (UserError error) {
        boolean isRation = budget.steps() > lastStep;
        if (lengthOfFirst == 0 || !budget.isSpent() || !isRation && hasRival) {
          throw error;
        }
        hasGivenUp = true;
        if (!isRation) {
          budget.restart();
          return false;
        }
        choicesToKeep = Math.min(choicesToKeep, machine.choiceCount());
        machine.cut(Math.max(0, choicesToKeep--));
        lastStep = budget.steps() + stepsOfFirst + STEPS_AFTER_GIVING_UP;
      } finally {
        budget.ration(Budget.UNRATIONED);
      }
    }
  }

  /**
   * Under {@code holds}, a new run of so many instants has passed. Longer ones may come without
   * end; the others are finitely many, so each of them earns the search a new ration.
   */
  void passed(int length) {
    if (lengthOfFirst == 0) {
      lengthOfFirst = length;
      stepsOfFirst = budget.steps();
    } else if (length <= lengthOfFirst) {
      hasRival = true;
    } else {
      return;
    }
    choicesToKeep = machine.choiceCount();
    lastStep = budget.steps() + stepsOfFirst * FACTOR + STEPS;
  }

  boolean hasGivenUp() {
    return hasGivenUp;
  }
}
