package org.frp.lang.tokio.scenario;

import java.util.Arrays;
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
    Optional<Kind> kind =
        Arrays.stream(Kind.values()).filter(each -> term.is(Questions.word(each), 1)).findFirst();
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
}
