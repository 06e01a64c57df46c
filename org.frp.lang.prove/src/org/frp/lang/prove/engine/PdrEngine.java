package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.prove.model.RealAbstraction;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Spacer;
import org.frp.lang.prove.smt.Unrolling;

/** Property-directed reachability, by Z3's Spacer: builds an invariant to fit the question. */
final class PdrEngine extends Engine {
  private final TransitionSystem original;
  private final List<Term> facts;
  private final Consumer<Message> director;

  PdrEngine(TransitionSystem system, List<Term> facts, Consumer<Message> director) {
    this.original = system;
    this.facts = facts;
    this.director = director;
  }

  @Override
  void run() {
    TransitionSystem system = RealAbstraction.withoutReals(original);
    Smt smt = open(system, Smt.Integers.LINEAR_IF_POSSIBLE);
    List<Term> usable = system == original ? facts : factsThatSurvive(system, smt);
    new Spacer(smt)
        .search(system.terms().all(usable))
        .filter(invariant -> invariant.proves(0))
        .ifPresent(checked -> director.accept(new Message.Proof("PDR")));
  }

  /** A fact may speak of reals, or rest on one that does. */
  private List<Term> factsThatSurvive(TransitionSystem system, Smt smt) {
    Terms terms = system.terms();
    List<Term> kept = new ArrayList<>(facts);
    kept.removeIf(fact -> !system.canExpress(fact));
    Unrolling step = Unrolling.fromAnywhere(smt);
    step.require(0, system.constraint());
    step.extend();
    while (step.breaks(terms.all(kept))) {
      kept.removeIf(fact -> step.value(1, fact) == 0);
    }
    return kept;
  }
}
