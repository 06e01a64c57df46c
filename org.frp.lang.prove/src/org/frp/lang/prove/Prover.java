package org.frp.lang.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.encode.InputRange;
import org.frp.lang.prove.engine.Deadline;
import org.frp.lang.prove.engine.Lifetime;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.LimitExceeded;
import org.frp.lang.util.UserError;
import org.frp.lang.util.Words;

/** Gives verdicts on a program's claims, and on what can go wrong in any program. */
public final class Prover {
  /** However many goals there are, one is not worth starting with less. */
  private static final Duration LEAST_TURN = Duration.ofSeconds(2);

  /**
   * What to prove.
   *
   * @param always a {@code Bool} node to prove instead of everything else
   * @param checks adds the built-in checks; they are made anyway if nothing else is to be proved
   * @param timeout for all of it
   */
  public record Request(Optional<String> always, boolean checks, Duration timeout) {}

  /** Told of the work as it goes on. */
  @FunctionalInterface
  public interface Progress {
    void examining(Subject subject, int decided, int total);
  }

  /** The request names no {@code Bool} node. */
  public static final class UnknownNode extends UserError {
    private static final long serialVersionUID = 1L;

    UnknownNode(String message) {
      super(message);
    }
  }

  private final Encoding encoding;
  private final Goals goals;
  private final Deadline deadline;
  private final Progress progress;
  private final List<String> notes = new ArrayList<>();

  private Prover(Compilation compilation, Deadline deadline, Progress progress) {
    this.deadline = deadline;
    this.progress = progress;
    Map<String, InputRange> ranges = WiredRanges.of(compilation);
    encoding = Encoding.of(compilation.checkedProgram(), ranges);
    ranges.forEach((input, range) -> notes.add("As it is wired, " + input + " is " + range + "."));
    goals = new Goals(compilation, encoding);
    notes.addAll(
        ProofSizes.caveats(compilation.root(), encoding.program().sizes(), encoding.numberTypes()));
  }

  /**
   * Runs the solver in this process.
   *
   * @throws UserError if the program has errors or is too large, or the solver does not load
   */
  public static ProofReport prove(Compilation compilation, Request request, Progress progress) {
    try {
      return DeepStack.call(
          () ->
              new Prover(compilation, Deadline.after(request.timeout()), progress).prove(request));
    } catch (LimitExceeded limit) {
      var subject =
          new Subject(
              Subject.Kind.PROPERTY,
              request.always().orElse("any claim"),
              compilation.files().top().path(),
              1);
      var tooLarge =
          new Finding(
              subject,
              Verdict.UNDECIDED,
              "no iteration was cleared: " + limit.getMessage(),
              List.of("Prove a sub-module alone, or use smaller arrays."));
      return new ProofReport(List.of(tooLarge), List.of());
    }
  }

  private ProofReport prove(Request request) {
    List<Goal> open = new ArrayList<>(goals.claims());
    List<Subject> assumptions =
        open.stream().map(Goal::subject).filter(Prover::isAssumption).toList();
    if (request.always().isPresent()) {
      open.removeIf(goal -> !isAssumption(goal.subject()));
      open.add(goals.always(request.always().get()));
    } else if (request.checks()
        || open.stream()
            .allMatch(
                goal ->
                    goal.subject().kind() == Subject.Kind.OBLIGATION
                        || isAssumption(goal.subject()))) {
      open.addAll(goals.statesAndTransitions());
      open.addAll(goals.hazards());
    } else {
      notes.add(
          "Overflow, division by zero, indices, NaN and dead states were not checked; --checks adds them.");
    }
    if (!assumptions.isEmpty()) {
      Lifetime lifetime = lifetimeOfAssumptions();
      if (!lifetime.bearsProofs()) {
        return unfounded(open, lifetime);
      }
    }
    List<Finding> findings = decide(open);
    findings.removeIf(
        finding -> isAssumption(finding.subject()) && finding.verdict() == Verdict.PROVED);
    if (!assumptions.isEmpty()) {
      notes.add(
          0,
          "Assumed: "
              + assumptions.stream().map(Subject::name).collect(Collectors.joining(", "))
              + ".");
    }
    return new ProofReport(findings, notes);
  }

  private static boolean isAssumption(Subject subject) {
    return subject.kind() == Subject.Kind.ASSUMPTION;
  }

  private Lifetime lifetimeOfAssumptions() {
    TransitionSystem system =
        encoding.system(encoding.constraint(), encoding.terms().truth(false), List.of());
    Lifetime answer = Lifetime.of(system, deadline.share(0.5));
    if (answer.kind() == Lifetime.Kind.UNKNOWN) {
      notes.add(
          "No run was found that keeps the assumptions for ever; one keeps them for "
              + Words.count(answer.iterations(), "iteration")
              + ".");
    }
    return answer;
  }

  private static ProofReport unfounded(List<Goal> goals, Lifetime answer) {
    boolean refuted = answer.kind() == Lifetime.Kind.LIMITED;
    Verdict verdict = refuted ? Verdict.VACUOUS : Verdict.UNDECIDED;
    String reason = whyUnfounded(refuted, answer.iterations());
    return new ProofReport(
        goals.stream()
            .map(Goal::subject)
            .filter(subject -> !subject.kind().isBuiltIn())
            .map(subject -> new Finding(subject, verdict, reason, List.of()))
            .toList(),
        List.of("Nothing is proved under assumptions that no run is known to keep."));
  }

  private static String whyUnfounded(boolean refuted, int iterations) {
    if (iterations == 0) {
      return refuted
          ? "the assumptions contradict each other"
          : "no iteration was cleared, as none was found that keeps the assumptions; allow more time";
    }
    return (refuted ? "no run keeps" : "no run was found that keeps")
        + " the assumptions for more than "
        + Words.count(iterations, "iteration");
  }

  /** Each goal gets its share of the time. What the easy ones leave goes to a second round. */
  private List<Finding> decide(List<Goal> all) {
    Finding[] findings = new Finding[all.size()];
    Duration[] spent = new Duration[all.size()];
    List<Integer> open = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    for (int round = 0; round < 2; round++) {
      List<Integer> queue = List.copyOf(open);
      for (int i = 0; i < queue.size(); i++) {
        int index = queue.get(i);
        Duration share = deadline.left().dividedBy(queue.size() - i);
        Deadline turn = deadline.within(Collections.max(List.of(share, LEAST_TURN)));
        if (round == 0 || turn.left().compareTo(spent[index].multipliedBy(2)) > 0) {
          progress.examining(all.get(index).subject(), all.size() - open.size(), all.size());
          spent[index] = turn.left();
          findings[index] = new Examination(encoding, goals, all.get(index), turn).decide();
          if (findings[index].verdict() != Verdict.UNDECIDED
              || turn.left().compareTo(spent[index].dividedBy(4)) > 0) {
            open.remove(Integer.valueOf(index));
          }
        }
      }
    }
    return new ArrayList<>(List.of(findings));
  }
}
