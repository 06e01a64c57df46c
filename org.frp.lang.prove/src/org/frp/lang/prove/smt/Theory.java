package org.frp.lang.prove.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.List;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Term;

/** One way to say integers to the solver. Each is exact. */
interface Theory {
  Sort sort(Representation type);

  Expr<?> constant(long value, Representation type);

  /** That a value lies within a variable's bounds. */
  BoolExpr isWithin(Expr<?> value, Term variable);

  /** An operation, comparison, test for overflow or conversion, of integers only. */
  Expr<?> operation(Term term, List<Expr<?>> operands);

  /** The value of a numeral. */
  long read(Expr<?> numeral, Representation type);
}
