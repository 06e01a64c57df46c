package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.model.TransitionSystem.Latch;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/**
 * Guesses facts from random runs, and weakens them, after Houdini, until no iteration breaks one.
 * The other provers build on what is left.
 */
final class HoudiniEngine extends Engine {
  private static final int SHORT_WALKS = 12;
  private static final int STRETCHES = 16;
  private static final long LONG_WALKS_WORK = 3_000_000;

  private final TransitionSystem system;
  private final Terms terms;
  private final List<Term> hints;
  private final Consumer<Message> director;
  private final Vocabulary.Kind kind;
  private final List<Term> known;

  /**
   * @param hints further conditions on latches to try
   * @param known facts that are inductive already
   */
  HoudiniEngine(
      TransitionSystem system,
      Vocabulary.Kind kind,
      List<Term> hints,
      List<Term> known,
      Consumer<Message> director) {
    this.system = system;
    this.terms = system.terms();
    this.kind = kind;
    this.hints = hints.stream().filter(system::canExpress).toList();
    this.known = known;
    this.director = director;
  }

  @Override
  void run() {
    Guesses guesses = guess();
    Unrolling step = Unrolling.fromAnywhere(open(system, Smt.Integers.LINEAR_IF_POSSIBLE));
    step.require(0, system.constraint());
    step.require(0, terms.all(known));
    step.extend();
    while (step.breaks(terms.all(guesses.facts()))) {
      guesses.admit(step);
    }
    if (!known.containsAll(guesses.facts())) {
      director.accept(new Message.Facts(guesses.facts()));
    }
  }

  private Guesses guess() {
    if (kind == Vocabulary.Kind.PLAIN) {
      return new Guesses(Vocabulary.plain(system, hints));
    }
    Guesses rich = new Guesses(Vocabulary.rich(system, hints));
    rich.watchLongRuns();
    return rich;
  }

  /** A hull for each guard of a vocabulary. */
  private final class Guesses {
    private final Vocabulary words;
    private final List<Hull> hulls = new ArrayList<>();
    private final Interpreter interpreter;
    private final RandomWalk walk;
    private final List<int[]> places;

    Guesses(Vocabulary words) {
      this.words = words;
      words.guards().forEach(guard -> hulls.add(new Hull(words)));
      interpreter = new Interpreter(system, words.terms());
      walk = new RandomWalk(system, interpreter);
      places =
          List.of(words.guards(), words.conditions(), words.measures(), words.coordinates())
              .stream()
              .map(interpreter::placesOf)
              .toList();
      sample(false);
      for (int i = 0; i < SHORT_WALKS; i++) {
        interpreter.reset();
        walk.walk(STRETCHES, 1 + i % 3 * 4, () -> sample(false));
      }
    }

    void watchLongRuns() {
      long end = walk.work() + LONG_WALKS_WORK;
      long longest = Math.min(words.thresholds().last(), LONG_WALKS_WORK / interpreter.cost() / 8);
      for (int i = 0; i < SHORT_WALKS && walk.work() < end; i++) {
        interpreter.reset();
        walk.walk(STRETCHES, Math.max(1, longest), () -> sample(false));
      }
    }

    /** Takes in the state that broke a fact, and a few that follow from it. */
    void admit(Unrolling step) {
      load(step);
      Hull.Sample state = look();
      for (int i = 0; i < hulls.size(); i++) {
        Term guard = words.guards().get(i);
        Optional<Term> difference =
            Vocabulary.isCase(guard) && interpreter.value(guard) != 0
                ? hulls.get(i).exceeded(state, terms)
                : Optional.empty();
        if (difference.isPresent()) {
          maximise(difference.get(), guard, step);
          break;
        }
      }
      sample(true);
      walk.walk(STRETCHES / 2, 2, () -> sample(true));
    }

    /**
     * The lead of one timer over another is a sum of durations, which no threshold names and single
     * steps would never reach. This gallops to the state in which it is greatest.
     */
    private void maximise(Term difference, Term guard, Unrolling step) {
      Term facts = terms.all(facts());
      long reached = step.value(1, difference);
      boolean galloping = true;
      for (long stride = 1; stride > 0; stride = galloping ? stride * 2 : stride / 2) {
        Term beyond = terms.atMost(terms.constant(reached + stride, Term.WIDE), difference);
        if (step.leads(facts, terms.and(guard, beyond))) {
          reached = step.value(1, difference);
          load(step);
        } else {
          galloping = false;
        }
      }
    }

    private void load(Unrolling step) {
      for (Latch latch : system.latches()) {
        interpreter.set(latch.variable(), step.value(1, latch.variable()));
      }
    }

    private Hull.Sample look() {
      requireRunning();
      interpreter.evaluate();
      return new Hull.Sample(values(places.get(1)), values(places.get(2)), values(places.get(3)));
    }

    private void sample(boolean widens) {
      Hull.Sample state = look();
      long[] guards = values(places.get(0));
      for (int i = 0; i < guards.length; i++) {
        if (guards[i] != 0) {
          hulls.get(i).add(state, widens);
        }
      }
    }

    private long[] values(int[] where) {
      long[] values = new long[where.length];
      for (int i = 0; i < where.length; i++) {
        values[i] = interpreter.valueAt(where[i]);
      }
      return values;
    }

    List<Term> facts() {
      List<Term> facts = new ArrayList<>(hulls.get(0).factsBeyond(null, terms));
      for (int i = 1; i < hulls.size(); i++) {
        Term guarded = terms.all(hulls.get(i).factsBeyond(hulls.get(0), terms));
        facts.add(terms.implies(words.guards().get(i), guarded));
      }
      facts.removeIf(fact -> fact == terms.truth(true));
      return facts;
    }
  }
}
