package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Run.Stretch;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;

/** Makes a bad run easier to read, by trying small changes and keeping those that stay bad. */
final class RunReduction {
  private static final long WORK = 40_000_000;
  private static final int MOST_VALUES = 4;

  private final TransitionSystem system;
  private final Interpreter interpreter;
  private Run run;
  private long work;

  RunReduction(TransitionSystem system, Run run) {
    this.system = system;
    this.run = run;
    interpreter = new Interpreter(system);
  }

  /** Drops stretches, and then shortens those that are left. */
  Run shortened() {
    for (int size = Integer.highestOneBit(count()); size > 0; size /= 2) {
      int from = 0;
      while (from + size <= count() && work < WORK / 2) {
        List<Stretch> rest = new ArrayList<>(run.stretches());
        rest.subList(from, from + size).clear();
        from += accept(rest) ? 0 : size;
      }
    }
    for (int i = 0; i < count() - 1; i++) {
      shorten(i);
    }
    return run;
  }

  private void shorten(int position) {
    long tooFew = 0;
    long tried = 1;
    while (position < count() - 1 && tried < run.stretches().get(position).rows()) {
      List<Stretch> changed = new ArrayList<>(run.stretches());
      changed.set(position, new Stretch(changed.get(position).inputs(), tried));
      tooFew = accept(changed) ? tooFew : tried;
      long enough = position < count() ? run.stretches().get(position).rows() : 0;
      tried = tooFew + Math.max(1, (enough - tooFew) / 2);
    }
  }

  /** Lets each input keep a value for longer. */
  Run steadied() {
    for (Term input : system.inputs()) {
      Set<Long> values = new LinkedHashSet<>(List.of(input.value()));
      run.stretches().forEach(stretch -> values.add(stretch.valueOf(input)));
      if (values.stream().limit(MOST_VALUES).noneMatch(value -> give(input, 0, count(), value))) {
        for (int start = 0; start < count(); start = end(input, start)) {
          int end = end(input, start);
          if ((start == 0 || !give(input, start, end, valueAt(input, start - 1)))
              && end < count()) {
            give(input, start, end, valueAt(input, end));
          }
        }
      }
    }
    return run;
  }

  /** Gives inputs rounder values. */
  Run rounded() {
    for (Term input : system.inputs()) {
      for (int start = 0; start < count(); start = end(input, start)) {
        long present = valueAt(input, start);
        for (long value : plainValues(input, present)) {
          if (value == present || give(input, start, end(input, start), value)) {
            break;
          }
        }
      }
    }
    return run;
  }

  private List<Long> plainValues(Term input, long present) {
    List<Double> numbers = new ArrayList<>(List.of(0.0, 1.0, -1.0));
    for (Term term : system.parts()) {
      if (term.isConstant() && !term.isBool() && numbers.size() < 10 * MOST_VALUES) {
        double number = term.approximate(term.value());
        numbers.addAll(List.of(number, Math.floor(number) + 1, Math.ceil(number) - 1));
      }
    }
    numbers.add(Math.rint(input.approximate(present)));
    return numbers.stream()
        .map(
            number ->
                input.isReal()
                    ? system.terms().real(number, input.sort())
                    : system.terms().constant(number.longValue(), input.sort()))
        .filter(constant -> input.isReal() || input.bounds().contains(constant.bounds()))
        .map(Term::value)
        .distinct()
        .toList();
  }

  private int count() {
    return run.stretches().size();
  }

  private long valueAt(Term input, int position) {
    return run.stretches().get(position).valueOf(input);
  }

  /** The first stretch after {@code start} in which the input differs. */
  private int end(Term input, int start) {
    int end = start + 1;
    while (end < count() && valueAt(input, end) == valueAt(input, start)) {
      end++;
    }
    return end;
  }

  private boolean give(Term input, int from, int to, long value) {
    if (work >= WORK) {
      return false;
    }
    List<Stretch> changed = new ArrayList<>(run.stretches());
    for (int i = from; i < to; i++) {
      Map<Term, Long> inputs = new HashMap<>(changed.get(i).inputs());
      inputs.put(input, value);
      changed.set(i, new Stretch(inputs, changed.get(i).rows()));
      work += 10L * inputs.size();
    }
    return accept(changed);
  }

  private boolean accept(List<Stretch> stretches) {
    if (work >= WORK) {
      return false;
    }
    Run candidate = new Run(stretches);
    work += candidate.rows() * interpreter.cost() + 10L * stretches.size() * system.inputs().size();
    long rows = interpreter.firstBad(candidate);
    if (rows > 0) {
      run = candidate.prefix(rows);
    }
    return rows > 0;
  }
}
