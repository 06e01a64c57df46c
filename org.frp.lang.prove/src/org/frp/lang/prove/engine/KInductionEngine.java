package org.frp.lang.prove.engine;

import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Invariant;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** k-induction: seeks a k such that k good iterations in a row are never followed by a bad one. */
final class KInductionEngine extends Engine {
  private static final int EAGER_DEPTH = 2;
  private static final int DEEPEST = 64;

  private final TransitionSystem system;
  private final Term facts;
  private final int deepest;
  private final Consumer<Message> director;

  private KInductionEngine(
      TransitionSystem system, List<Term> facts, int deepest, Consumer<Message> director) {
    this.deepest = deepest;
    this.system = system;
    this.facts = system.terms().all(facts);
    this.director = director;
  }

  /** Without facts, a larger k seldom helps. */
  static KInductionEngine shallow(TransitionSystem system, Consumer<Message> director) {
    return new KInductionEngine(system, List.of(), 1, director);
  }

  static KInductionEngine deep(
      TransitionSystem system, List<Term> facts, Consumer<Message> director) {
    return new KInductionEngine(system, facts, DEEPEST, director);
  }

  @Override
  void run() {
    Smt smt = open(system, Smt.Integers.LINEAR_IF_POSSIBLE);
    Unrolling step = Unrolling.fromAnywhere(smt);
    for (int k = 0; k <= deepest; k++) {
      long begun = System.nanoTime();
      step.require(k, facts);
      step.require(k, system.constraint());
      if (!step.admits(system.bad())) {
        if (new Invariant(smt, facts).proves(k)) {
          director.accept(new Message.Proof(k <= 1 ? "induction" : k + "-induction"));
        }
        return;
      }
      step.require(k, system.terms().not(system.bad()));
      step.extend();
      rest(k < EAGER_DEPTH ? 0 : 2 * (System.nanoTime() - begun));
    }
  }
}
