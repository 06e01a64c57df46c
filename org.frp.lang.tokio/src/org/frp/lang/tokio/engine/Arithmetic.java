package org.frp.lang.tokio.engine;

import java.util.Arrays;
import java.util.List;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Rebuilder;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** Evaluates expressions: strictly for {@code is} and comparisons, where it can for {@code =}. */
final class Arithmetic {
  private final Machine machine;
  private final Rebuilder folding;
  private final Rebuilder tuples;

  Arithmetic(Machine machine) {
    this.machine = machine;
    folding =
        new Rebuilder(machine.budget()) {
          @Override
          protected Term enter(Term term, int time) {
            return term.resolved().is("pi", 0) ? new Real(Math.PI) : term.resolved();
          }

          @Override
          protected boolean opens(Struct struct) {
            return isExpression(struct);
          }

          @Override
          protected Term leave(Struct struct, Term[] arguments, int time) {
            return Arrays.stream(arguments).allMatch(Term::isNumber)
                ? Functions.find(struct.key()).apply(arguments)
                : struct;
          }
        };
    tuples =
        new Rebuilder(machine.budget()) {
          @Override
          protected Term enter(Term term, int time) {
            Term written = term.at(time);
            return written.is(",", 2) ? written : simplifyPart(written, time);
          }

          @Override
          protected boolean opens(Struct struct) {
            return struct.is(",", 2);
          }
        };
  }

  static boolean isExpression(Term term) {
    return term instanceof Struct struct && Functions.find(struct.key()) != null;
  }

  /** The present value, with arithmetic on numbers worked out: at the top, and in a tuple. */
  Term simplify(Term term, int time) {
    Term written = term.at(time);
    return written.is(",", 2) ? tuples.rebuild(written, time) : simplifyPart(written, time);
  }

  private Term simplifyPart(Term written, int time) {
    return isExpression(written) ? fold(written, time) : machine.values().at(written, time);
  }

  private Term fold(Term term, int time) {
    return folding.rebuild(machine.reading(() -> machine.values().at(term, time)), time);
  }

  /** An {@code Int} or a {@code Real}. */
  Term evaluate(Term term, int time) {
    Term result = fold(term, time);
    if (result.isNumber()) {
      return result;
    }
    List<Term> operands = Terms.find(term, time, machine.budget(), part -> !isExpression(part));
    for (Term operand : operands) {
      Term value = fold(operand, time);
      if (!value.isNumber()) {
        throw new Fault(complaint(operand, value, time));
      }
    }
    throw new IllegalStateException("an expression of numbers was left as it is");
  }

  private String complaint(Term operand, Term value, int time) {
    String name = machine.printer().excerpt(operand, time);
    if (value instanceof Cell) {
      boolean hadOne = operand instanceof Var variable && variable.hadValueBefore(time);
      return name
          + " has no value at this instant"
          + (hadOne ? "; carry its earlier value on with stable(" + name + ") or <-" : "");
    }
    String shown = machine.printer().excerpt(value, time);
    return name + (shown.equals(name) ? "" : " is " + shown + ", which") + " is not a number";
  }
}
