package org.frp.lang.prove.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Sort;
import java.math.BigInteger;
import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;

/** Integers of mathematics, with every wrap spelled out. Induction does best with these. */
final class IntegerTheory implements Theory {
  private final Context z3;

  IntegerTheory(Context z3) {
    this.z3 = z3;
  }

  /** Whether linear arithmetic can say the term's own operation. */
  static boolean expresses(Term term) {
    if (term.kind() == Term.Kind.CONVERT) {
      return term.isReal() == term.operand(0).isReal();
    }
    if (term.operator() == null || !term.operand(0).isInteger()) {
      return true;
    }
    Term right = term.operand(1);
    return switch (term.operator()) {
      case MULTIPLY, DIVIDE, REMAINDER, SHIFT_LEFT, SHIFT_RIGHT -> right.isConstant();
      case BIT_AND ->
          right.isConstant() && right.value() >= 0 && (right.value() & right.value() + 1) == 0;
      case BIT_OR, BIT_XOR -> false;
      default -> true;
    };
  }

  @Override
  public Sort sort(Representation type) {
    return z3.getIntSort();
  }

  @Override
  public Expr<?> constant(long value, Representation type) {
    return number(Bounds.number(value, type));
  }

  @Override
  public BoolExpr isWithin(Expr<?> value, Term variable) {
    return isWithin((IntExpr) value, variable.bounds());
  }

  private BoolExpr isWithin(IntExpr value, Bounds bounds) {
    return z3.mkAnd(
        new BoolExpr[] {
          z3.mkLe(number(bounds.low()), value), z3.mkLe(value, number(bounds.high()))
        });
  }

  @Override
  public long read(Expr<?> numeral, Representation type) {
    return ((IntNum) numeral).getBigInteger().longValue();
  }

  @Override
  public Expr<?> operation(Term term, List<Expr<?>> operands) {
    IntExpr left = (IntExpr) operands.get(0);
    Bounds type = Bounds.of(term.operand(0).sort());
    if (term.kind() == Term.Kind.CONVERT) {
      return wrap(left, term.operand(0).bounds(), Bounds.of(term.sort()));
    }
    IntExpr right = (IntExpr) operands.get(1);
    if (term.kind() == Term.Kind.OVERFLOWS) {
      return z3.mkNot(isWithin(exact(term, left, right), type));
    }
    Bounds leftBounds = term.operand(0).bounds();
    return switch (term.operator()) {
      case LESS -> z3.mkLt(left, right);
      case LESS_OR_EQUAL -> z3.mkLe(left, right);
      case EQUAL -> z3.mkEq(left, right);
      case BIT_AND -> z3.mkMod(left, number(term.operand(1).bounds().low().add(BigInteger.ONE)));
      case SHIFT_RIGHT -> z3.mkDiv(left, number(shiftFactor(term)));
      case SHIFT_LEFT -> {
        BigInteger factor = shiftFactor(term);
        Bounds product =
            new Bounds(leftBounds.low().multiply(factor), leftBounds.high().multiply(factor));
        yield wrap(times(left, number(factor)), product, type);
      }
      default ->
          wrap(
              exact(term, left, right),
              leftBounds.apply(term.operator(), term.operand(1).bounds()).orElseThrow(),
              type);
    };
  }

  private static BigInteger shiftFactor(Term shift) {
    return BigInteger.ONE.shiftLeft((int) shift.operand(1).value() & shift.sort().bits() - 1);
  }

  private IntExpr exact(Term term, IntExpr left, IntExpr right) {
    BinaryOperator operator = term.operator();
    return switch (operator) {
      case ADD -> plus(left, right);
      case SUBTRACT -> minus(left, right);
      case MULTIPLY -> times(left, right);
      case DIVIDE -> quotient(left, term.operand(1), right);
      case REMAINDER -> minus(left, times(quotient(left, term.operand(1), right), right));
      default -> throw new IllegalArgumentException(operator + " is not linear");
    };
  }

  /** The solver's division leaves a remainder that is never negative, and C's truncates. */
  private IntExpr quotient(IntExpr dividend, Term divisor, IntExpr by) {
    IntExpr zero = z3.mkInt(0);
    if (divisor.value() == 0) {
      return zero;
    }
    ArithExpr<IntSort> mirrored = z3.mkUnaryMinus(z3.mkDiv(z3.mkUnaryMinus(dividend), by));
    return (IntExpr) z3.mkITE(z3.mkGe(dividend, zero), z3.mkDiv(dividend, by), mirrored);
  }

  private IntExpr wrap(IntExpr exact, Bounds possible, Bounds type) {
    BigInteger size = type.high().subtract(type.low()).add(BigInteger.ONE);
    IntExpr low = number(type.low());
    if (!new Bounds(type.low().subtract(size), type.high().add(size)).contains(possible)) {
      IntExpr reduced = plus(z3.mkMod(minus(exact, low), number(size)), low);
      return (IntExpr) z3.mkITE(isWithin(exact, type), exact, reduced);
    }
    IntExpr result = exact;
    if (possible.low().compareTo(type.low()) < 0) {
      result = (IntExpr) z3.mkITE(z3.mkLt(exact, low), plus(exact, number(size)), result);
    }
    if (possible.high().compareTo(type.high()) > 0) {
      BoolExpr above = z3.mkGt(exact, number(type.high()));
      result = (IntExpr) z3.mkITE(above, minus(exact, number(size)), result);
    }
    return result;
  }

  private IntExpr number(BigInteger value) {
    return z3.mkInt(value.toString());
  }

  private IntExpr plus(IntExpr left, IntExpr right) {
    return (IntExpr) z3.mkAdd(new IntExpr[] {left, right});
  }

  private IntExpr minus(IntExpr left, IntExpr right) {
    return (IntExpr) z3.mkSub(new IntExpr[] {left, right});
  }

  private IntExpr times(IntExpr left, IntExpr right) {
    return (IntExpr) z3.mkMul(new IntExpr[] {left, right});
  }
}
