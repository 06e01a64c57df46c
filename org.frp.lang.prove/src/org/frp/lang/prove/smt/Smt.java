package org.frp.lang.prove.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FPExpr;
import com.microsoft.z3.Global;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Z3Exception;
import java.util.List;
import org.frp.lang.prove.model.RealAbstraction;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.util.UserError;

/** One context of Z3, for one system and one thread. Only {@link #interrupt} is for others. */
public final class Smt implements AutoCloseable {
  private static final String MEGABYTES = "2000";

  /** How integers are said. */
  public enum Integers {
    BIT_VECTORS,
    /** As integers of mathematics if the system is linear, else as bit vectors. */
    LINEAR_IF_POSSIBLE
  }

  /** The solver gave no answer: it was interrupted, or is out of memory or of ideas. */
  public static final class NoAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoAnswer() {
      super(null, null, false, false);
    }
  }

  final Context z3 = new Context();
  final TransitionSystem system;
  private final Theory theory;
  private final FloatingPoint reals = new FloatingPoint(z3);
  private final LateWrapping lateWrapping;
  private boolean closed;
  private volatile boolean interrupted;

  public Smt(TransitionSystem system, Integers integers) {
    this.system = system;
    boolean linear = integers == Integers.LINEAR_IF_POSSIBLE && isLinear(system);
    lateWrapping = new LateWrapping(system.terms());
    theory = linear ? new IntegerTheory(z3) : new BitVectorTheory(z3);
  }

  public static boolean isLinear(TransitionSystem system) {
    return system.parts().stream().allMatch(IntegerTheory::expresses);
  }

  /**
   * Loads the native library.
   *
   * @throws UserError if there is none that runs here
   */
  public static void load() {
    try {
      Global.setParameter("memory_max_size", MEGABYTES);
      // The older simplex is the faster on long chains of choices.
      Global.setParameter("smt.arith.solver", "2");
      // Its newer projection can loop for ever inside Spacer.
      Global.setParameter("smt.qsat_use_qel", "false");
      Global.ToggleWarningMessages(false);
    } catch (LinkageError failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new UserError(
          "the solver Z3 does not load on %s %s: %s. It is unpacked into %s, which must allow programs to run; on Linux it needs glibc 2.34"
              .formatted(
                  System.getProperty("os.name"),
                  System.getProperty("os.arch"),
                  cause.getMessage(),
                  System.getProperty("java.io.tmpdir")),
          failure);
    }
  }

  /** Whether an exception only says that the solver gave no answer. */
  public static boolean gaveUp(RuntimeException exception) {
    return exception instanceof NoAnswer || exception instanceof Z3Exception;
  }

  /** Ends the present check and refuses later ones. One that is just starting misses it: repeat. */
  public synchronized void interrupt() {
    interrupted = true;
    if (!closed) {
      try {
        z3.interrupt();
      } catch (Z3Exception earlier) {
        // The binding reports whatever error the working thread met last.
        return;
      }
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      z3.close();
    }
  }

  /** An interrupted context may have dropped a formula, so none of its answers counts. */
  void requireRunning() {
    if (interrupted) {
      throw new NoAnswer();
    }
  }

  Solver newSolver() {
    if (system.parts().stream().anyMatch(Term::isReal)) {
      boolean rounds = system.parts().stream().anyMatch(RealAbstraction::isArithmetic);
      return rounds && theory instanceof BitVectorTheory
          ? z3.mkSolver(z3.mkTactic("qffp"))
          : z3.mkSimpleSolver();
    }
    return theory instanceof BitVectorTheory ? z3.mkSolver("QF_BV") : z3.mkSimpleSolver();
  }

  Sort sort(Term term) {
    if (term.isBool()) {
      return z3.getBoolSort();
    }
    return term.isReal() ? reals.sort(term.sort()) : theory.sort(term.sort());
  }

  Expr<?> fresh(Term variable) {
    return z3.mkFreshConst("v" + variable.number(), sort(variable));
  }

  BoolExpr isWithin(Expr<?> value, Term variable) {
    return variable.isInteger() ? theory.isWithin(value, variable) : z3.mkTrue();
  }

  BoolExpr all(List<BoolExpr> parts) {
    return z3.mkAnd(parts.toArray(BoolExpr[]::new));
  }

  /** An equal term that the solver has less trouble with. */
  Term easier(Term term) {
    return theory instanceof IntegerTheory ? lateWrapping.of(term) : term;
  }

  /** Any term but a variable. */
  Expr<?> translate(Term term, List<Expr<?>> operands) {
    return switch (term.kind()) {
      case CONSTANT -> constant(term);
      case NOT -> z3.mkNot((BoolExpr) operands.get(0));
      case AND -> z3.mkAnd(operands.toArray(BoolExpr[]::new));
      case OR -> z3.mkOr(operands.toArray(BoolExpr[]::new));
      case IF -> z3.mkITE((BoolExpr) operands.get(0), operands.get(1), operands.get(2));
      default -> {
        if (term.operand(0).isBool()) {
          yield z3.mkEq(operands.get(0), operands.get(1));
        }
        yield term.isReal() || term.operand(0).isReal()
            ? reals.operation(term, operands)
            : theory.operation(term, operands);
      }
    };
  }

  private Expr<?> constant(Term term) {
    if (term.isBool()) {
      return z3.mkBool(term.value() != 0);
    }
    return term.isReal()
        ? reals.constant(term.approximate(term.value()), term.sort())
        : theory.constant(term.value(), term.sort());
  }

  long read(Model model, Expr<?> value, Term term) {
    if (term.isReal()) {
      return Double.doubleToLongBits(reals.read(model, (FPExpr) value, term.sort()));
    }
    Expr<?> numeral = model.eval(value, true);
    return term.isBool() ? (numeral.isTrue() ? 1 : 0) : theory.read(numeral, term.sort());
  }
}
