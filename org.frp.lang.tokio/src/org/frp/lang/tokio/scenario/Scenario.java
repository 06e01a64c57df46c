package org.frp.lang.tokio.scenario;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.frp.lang.tokio.syntax.Sentence;
import org.frp.lang.tokio.syntax.SyntaxError;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/**
 * {@code holds 'name' given Inputs expect Claim}, or the same with {@code for_all} or {@code
 * for_some}. Only {@code given} makes runs; {@code expect} judges one that is over.
 */
public record Scenario(Kind kind, String name, SourceLine place, Term given, Term expect) {
  /** Of which runs the claim must hold. */
  public enum Kind {
    HOLDS,
    FOR_ALL,
    FOR_SOME
  }

  /**
   * Empty for a clause or directive.
   *
   * @throws SyntaxError if it is only part of a scenario
   */
  public static Optional<Scenario> in(Sentence sentence) {
    Term term = sentence.term();
    refuseInnerScenario(sentence);
    Optional<Kind> kind = kindOf(term);
    if (kind.isEmpty() && !term.is("given", 2) && !term.is("expect", 2)) {
      return Optional.empty();
    }
    Struct whole = (Struct) term;
    if (kind.isPresent()
        && whole.argument(0) instanceof Struct given
        && given.is("given", 2)
        && given.argument(0) instanceof Struct name
        && name.arity() == 0
        && given.argument(1) instanceof Struct expect
        && expect.is("expect", 2)) {
      return Optional.of(
          new Scenario(
              kind.get(), name.name(), whole.place(), expect.argument(0), expect.argument(1)));
    }
    throw new SyntaxError(
        sentence.start(),
        "a scenario reads: holds 'its name' given Inputs expect Claim; or the same with for_all or"
            + " for_some");
  }

  /** A comma for a full stop makes a scenario part of its neighbour, where it would never run. */
  private static void refuseInnerScenario(Sentence sentence) {
    Deque<Term> pending = new ArrayDeque<>(List.of(sentence.term()));
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Struct part) {
        if (part != sentence.term()
            && kindOf(part).isPresent()
            && part.argument(0).is("given", 2)) {
          throw new SyntaxError(
              sentence.start(),
              "the scenario on line %s is part of this clause; is a comma meant to be a full stop?"
                  .formatted(part.place().line()));
        }
        pending.addAll(part.arguments());
      }
    }
  }

  private static Optional<Kind> kindOf(Term term) {
    return Arrays.stream(Kind.values())
        .filter(each -> term.is(Questions.word(each), 1))
        .findFirst();
  }
}
