package org.frp.lang.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.encode.Hazard;
import org.frp.lang.prove.engine.Deadline;
import org.frp.lang.prove.engine.Director;
import org.frp.lang.prove.engine.Director.Wish;
import org.frp.lang.prove.engine.Outcome;
import org.frp.lang.prove.model.RealAbstraction;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.util.Words;

/** Takes one goal to a verdict. */
final class Examination {
  /** Of the time, what is spent on the question as it stands; the rest is for milder ones. */
  private static final double EXACT_SHARE = 0.8;

  private final Encoding encoding;
  private final Goals goals;
  private final Goal goal;
  private final Subject subject;
  private final Terms terms;
  private final Deadline deadline;
  private final TransitionSystem system;

  Examination(Encoding encoding, Goals goals, Goal goal, Deadline deadline) {
    this.encoding = encoding;
    this.goals = goals;
    this.goal = goal;
    this.deadline = deadline;
    subject = goal.subject();
    terms = encoding.terms();
    system = encoding.system(encoding.constraint(), goal.target(), List.of());
  }

  Finding decide() {
    boolean wanted = subject.kind().isWanted();
    Map<Subject, Term> overflows = wanted ? Map.of() : overflows();
    Wish wish = wanted && subject.kind() != Subject.Kind.SITUATION ? Wish.ANY_RUN : Wish.BEST_RUN;
    Outcome outcome =
        Director.decide(
            system, wish, deadline, deadline.share(overflows.isEmpty() ? 1 : EXACT_SHARE));
    if (outcome instanceof Outcome.Reached reached) {
      return reached(reached);
    }
    if (outcome instanceof Outcome.Never never) {
      return wanted
          ? unreachable(never)
          : unlessVacuous(finding(Verdict.PROVED, "by " + never.method(), List.of()));
    }
    Outcome.Open open = (Outcome.Open) outcome;
    return overflows.isEmpty() || !holdsWithout(overflows.values(), deadline)
        ? undecided(open)
        : unlessVacuous(unlessOverflow(overflows, open));
  }

  private Finding reached(Outcome.Reached outcome) {
    Reenactment replay = new Reenactment(encoding, goal, system);
    Optional<Witness> witness = replay.replay(outcome.run(), outcome.shortest());
    if (witness.isEmpty()) {
      return finding(
          Verdict.UNDECIDED,
          "the simulator does not confirm the run that was found",
          List.of("That is a fault of frp; please report it, with the program."));
    }
    String when = "in iteration " + outcome.run().rows();
    return subject.kind().isWanted()
        ? new Finding(subject, Verdict.PROVED, "reached " + when, replay.liberties(), witness)
        : new Finding(
            subject,
            Verdict.FAILS,
            when + (outcome.shortest() ? "; no shorter run fails" : "; a shorter run may fail too"),
            replay.liberties(),
            witness);
  }

  private Finding unreachable(Outcome.Never proof) {
    if (subject.kind() == Subject.Kind.ASSUMPTION) {
      return finding(
          Verdict.VACUOUS,
          "no run that keeps the assumptions gets to its state, or meets its premise",
          List.of());
    }
    boolean assumes = encoding.constraint() != terms.truth(true);
    return finding(
        Verdict.FAILS,
        "no run "
            + (assumes ? "that keeps the assumptions " : "")
            + "gets there, by "
            + proof.method(),
        List.of());
  }

  private Finding unlessVacuous(Finding proof) {
    if (goal.premise() == terms.truth(true)) {
      return proof;
    }
    TransitionSystem premise = encoding.system(encoding.constraint(), goal.premise(), List.of());
    Outcome outcome = Director.decide(premise, Wish.ANY_RUN, deadline, deadline);
    if (outcome instanceof Outcome.Never && subject.kind() == Subject.Kind.PROPERTY) {
      return finding(
          Verdict.VACUOUS, "its premise never holds, or its state is never entered", List.of());
    }
    return outcome instanceof Outcome.Open
        ? finding(
            Verdict.UNDECIDED,
            "it is never false, but no run was found in which its premise holds",
            List.of("Allow more time, or look for a mistake in the premise."))
        : proof;
  }

  /** The other definitions whose overflow could matter here, each with when it happens. */
  private Map<Subject, Term> overflows() {
    Map<Subject, Term> overflows = new LinkedHashMap<>();
    for (Hazard hazard : encoding.hazards()) {
      if (hazard.kind() == Hazard.Kind.OVERFLOW && system.contains(hazard.result())) {
        overflows.merge(goals.subjectOf(hazard), hazard.happens(), terms::or);
      }
    }
    overflows.remove(subject);
    return overflows;
  }

  private boolean holdsWithout(Collection<Term> overflows, Deadline limit) {
    Term constraint = terms.and(encoding.constraint(), terms.not(terms.any(overflows)));
    return Director.decide(
            encoding.system(constraint, goal.target(), List.of()), Wish.ANY_RUN, limit, limit)
        instanceof Outcome.Never;
  }

  /** Names only the overflows that the proof needs, as far as time allows. */
  private Finding unlessOverflow(Map<Subject, Term> overflows, Outcome.Open open) {
    for (Subject suspect : List.copyOf(overflows.keySet())) {
      Map<Subject, Term> others = new LinkedHashMap<>(overflows);
      others.remove(suspect);
      if (!others.isEmpty()
          && holdsWithout(others.values(), deadline.share(0.25).within(Duration.ofSeconds(2)))) {
        overflows.remove(suspect);
      }
    }
    List<String> notes = new ArrayList<>();
    if (open.suspectedAt() > 0) {
      notes.add(suspicion(open));
    }
    notes.add("Let the number stop at a limit, or start again, and prove it anew.");
    String names =
        overflows.keySet().stream()
            .map(each -> each.name() + " on line " + each.line())
            .collect(Collectors.joining(", "));
    return finding(Verdict.UNLESS_OVERFLOW, names, notes);
  }

  private Finding undecided(Outcome.Open open) {
    List<String> notes = new ArrayList<>();
    if (open.suspectedAt() > 0) {
      notes.add(suspicion(open));
      notes.add("Let the counter stop at a limit, or start again.");
    } else {
      if (system.parts().stream().anyMatch(RealAbstraction::isArithmetic)) {
        notes.add(
            "It depends on arithmetic on reals, which is hard. Bound the inputs with assume, clamp what is accumulated, or use integers.");
      }
      notes.add(
          "Allow more time, or state what you know of the counters in it as part of the claim.");
    }
    String what = subject.kind().isWanted() ? "no run gets there in " : "no run fails in ";
    return finding(
        Verdict.UNDECIDED,
        open.cleared() == 0
            ? "no iteration was cleared"
            : what + Words.count(open.cleared(), "iteration"),
        notes);
  }

  private String suspicion(Outcome.Open open) {
    return "It seems to %s after about %d iterations, which are too many to replay."
        .formatted(subject.kind().isWanted() ? "be reached" : "fail", open.suspectedAt());
  }

  private Finding finding(Verdict verdict, String detail, List<String> notes) {
    return new Finding(subject, verdict, detail, notes);
  }
}
