package org.frp.lang.prove.smt;

import java.util.HashMap;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;

/**
 * Wrapping commutes with addition, so a sum of many terms may be computed wide and wrapped once.
 * That spares linear arithmetic a case split at every plus.
 */
final class LateWrapping {
  private final Terms terms;
  private final Map<Term, Term> widened = new HashMap<>();

  LateWrapping(Terms terms) {
    this.terms = terms;
  }

  /** An equal term. */
  Term of(Term term) {
    return isSum(term) ? terms.convert(wide(term), term.sort()) : term;
  }

  private static boolean isSum(Term term) {
    boolean adds =
        term.operator() == BinaryOperator.ADD || term.operator() == BinaryOperator.SUBTRACT;
    return term.isInteger() && term.sort().bits() < Term.WIDE.bits() && adds;
  }

  private Term wide(Term term) {
    Term result = widened.get(term);
    if (result == null) {
      result =
          isSum(term)
              ? terms.rebuild(term, term.operands().stream().map(this::wide).toList())
              : terms.convert(term, Term.WIDE);
      widened.put(term, result);
    }
    return result;
  }
}
