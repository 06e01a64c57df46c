package org.frp.lang.prove.engine;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.model.TransitionSystem.Latch;
import org.frp.lang.prove.smt.Invariant;
import org.frp.lang.prove.smt.Smt;

/** Visits every state, breadth first, if the inputs are a few buttons. It goes deep cheaply. */
final class EnumerationEngine extends Engine {
  private static final int MOST_CHOICES = 256;
  private static final int MOST_NUMBERS = 2_000_000;

  /** A longer list of states is too much for the solver that must check it. */
  private static final int MOST_STATES_IN_A_PROOF = 5000;

  private final TransitionSystem system;
  private final List<Term> latches;
  private final Consumer<Message> director;
  private final Set<LongBuffer> seen = new HashSet<>();

  /** A state, and the way to it. */
  private record Visit(long[] state, Visit before, Run.Stretch inputs) {}

  EnumerationEngine(TransitionSystem system, Consumer<Message> director) {
    this.system = system;
    this.director = director;
    latches = system.latches().stream().map(Latch::variable).toList();
  }

  @Override
  void run() {
    List<Run.Stretch> choices = choices();
    if (choices.isEmpty()
        || system.parts().stream()
            .anyMatch(term -> term.kind() == Term.Kind.MATH && !Terms.isExact(term.name()))) {
      return;
    }
    Interpreter interpreter = new Interpreter(system);
    int[] nexts = interpreter.placesOf(system.latches().stream().map(Latch::next).toList());
    long[] initial =
        system.latches().stream().mapToLong(latch -> latch.initial().value()).toArray();
    seen.add(LongBuffer.wrap(initial));
    List<Visit> frontier = List.of(new Visit(initial, null, null));
    for (int depth = 0; !frontier.isEmpty(); depth++) {
      List<Visit> further = new ArrayList<>();
      for (Visit from : frontier) {
        requireRunning();
        IntStream.range(0, nexts.length)
            .forEach(i -> interpreter.set(latches.get(i), from.state()[i]));
        for (Run.Stretch inputs : choices) {
          interpreter.setInputs(inputs);
          if (!interpreter.evaluate()) {
            continue;
          }
          var next =
              new Visit(
                  Arrays.stream(nexts).mapToLong(interpreter::valueAt).toArray(), from, inputs);
          if (interpreter.isBad() || (long) seen.size() * (nexts.length + 4) > MOST_NUMBERS) {
            director.accept(new Message.Cleared(depth));
            director.accept(new Message.Candidate(wayTo(next)));
            return;
          }
          if (seen.add(LongBuffer.wrap(next.state()))) {
            further.add(next);
          }
        }
      }
      frontier = further;
    }
    prove();
  }

  /** Every combination of inputs; none if there are too many. */
  private List<Run.Stretch> choices() {
    List<Map<Term, Long>> all = List.of(Map.of());
    for (Term input : system.inputs()) {
      if (input.isReal()
          || (input.bounds().high().doubleValue() - input.bounds().low().doubleValue() + 1)
                  * all.size()
              > MOST_CHOICES) {
        return List.of();
      }
      List<Map<Term, Long>> longer = new ArrayList<>();
      for (long value = input.bounds().low().longValue();
          value <= input.bounds().high().longValue();
          value++) {
        for (Map<Term, Long> others : all) {
          longer.add(new HashMap<>(others));
          longer.get(longer.size() - 1).put(input, value);
        }
      }
      all = longer;
    }
    return all.stream().map(inputs -> new Run.Stretch(inputs, 1)).toList();
  }

  private static Run wayTo(Visit end) {
    Deque<Run.Stretch> rows = new ArrayDeque<>();
    for (Visit at = end; at.before() != null; at = at.before()) {
      rows.push(at.inputs());
    }
    return new Run(List.copyOf(rows));
  }

  /** The states that were seen are the invariant. */
  private void prove() {
    if (seen.size() > MOST_STATES_IN_A_PROOF) {
      return;
    }
    Terms terms = system.terms();
    List<Term> states = new ArrayList<>();
    for (LongBuffer state : seen) {
      states.add(
          terms.all(
              IntStream.range(0, latches.size())
                  .mapToObj(
                      i ->
                          terms.same(
                              latches.get(i), terms.constant(state.get(i), latches.get(i).sort())))
                  .toList()));
    }
    if (new Invariant(open(system, Smt.Integers.BIT_VECTORS), terms.any(states)).proves(0)) {
      director.accept(new Message.Proof("enumeration"));
    }
  }
}
