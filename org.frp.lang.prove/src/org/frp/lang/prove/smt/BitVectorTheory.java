package org.frp.lang.prove.smt;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;

/** Integers as the machine has them. They can say every operation. */
final class BitVectorTheory implements Theory {
  private final Context z3;

  BitVectorTheory(Context z3) {
    this.z3 = z3;
  }

  static boolean isSigned(Representation type) {
    return type.kind() == Representation.Kind.SIGNED;
  }

  @Override
  public Sort sort(Representation type) {
    return z3.mkBitVecSort(type.bits());
  }

  @Override
  public BitVecExpr constant(long value, Representation type) {
    return z3.mkBV(Long.toUnsignedString(value), type.bits());
  }

  @Override
  public BoolExpr isWithin(Expr<?> value, Term variable) {
    Representation type = variable.sort();
    if (variable.bounds().equals(Bounds.of(type))) {
      return z3.mkTrue();
    }
    BitVecExpr low = constant(variable.bounds().low().longValue(), type);
    BitVecExpr high = constant(variable.bounds().high().longValue(), type);
    return z3.mkAnd(
        new BoolExpr[] {
          atMost(low, (BitVecExpr) value, type), atMost((BitVecExpr) value, high, type)
        });
  }

  @Override
  public long read(Expr<?> numeral, Representation type) {
    return type.wrap(((BitVecNum) numeral).getBigInteger().longValue());
  }

  @Override
  public Expr<?> operation(Term term, List<Expr<?>> operands) {
    BitVecExpr left = (BitVecExpr) operands.get(0);
    Representation type = term.operand(0).sort();
    if (term.kind() == Term.Kind.CONVERT) {
      return resize(left, type, term.sort().bits());
    }
    BitVecExpr right = (BitVecExpr) operands.get(1);
    BinaryOperator operator = term.operator();
    if (term.kind() == Term.Kind.OVERFLOWS) {
      int wide = operator == BinaryOperator.MULTIPLY ? 2 * type.bits() : type.bits() + 1;
      BitVecExpr exact =
          compute(operator, resize(left, type, wide), resize(right, type, wide), type);
      return z3.mkNot(z3.mkEq(exact, resize(z3.mkExtract(type.bits() - 1, 0, exact), type, wide)));
    }
    return switch (operator) {
      case LESS -> z3.mkNot(atMost(right, left, type));
      case LESS_OR_EQUAL -> atMost(left, right, type);
      case EQUAL -> z3.mkEq(left, right);
      default -> compute(operator, left, right, type);
    };
  }

  private BitVecExpr compute(
      BinaryOperator operator, BitVecExpr a, BitVecExpr b, Representation type) {
    boolean signed = isSigned(type);
    return switch (operator) {
      case ADD -> z3.mkBVAdd(a, b);
      case SUBTRACT -> z3.mkBVSub(a, b);
      case MULTIPLY -> z3.mkBVMul(a, b);
      case DIVIDE -> ifZero(b, b, signed ? z3.mkBVSDiv(a, b) : z3.mkBVUDiv(a, b), type);
      case REMAINDER -> ifZero(b, a, signed ? z3.mkBVSRem(a, b) : z3.mkBVURem(a, b), type);
      case BIT_AND -> z3.mkBVAND(a, b);
      case BIT_OR -> z3.mkBVOR(a, b);
      case BIT_XOR -> z3.mkBVXOR(a, b);
      case SHIFT_LEFT -> z3.mkBVSHL(a, count(b, type));
      case SHIFT_RIGHT -> signed ? z3.mkBVASHR(a, count(b, type)) : z3.mkBVLSHR(a, count(b, type));
      default -> throw new IllegalArgumentException(operator + " gives no integer");
    };
  }

  private BitVecExpr ifZero(
      BitVecExpr tested, BitVecExpr then, BitVecExpr otherwise, Representation type) {
    return (BitVecExpr) z3.mkITE(z3.mkEq(tested, constant(0, type)), then, otherwise);
  }

  private BitVecExpr count(BitVecExpr value, Representation type) {
    return z3.mkBVAND(value, constant(type.bits() - 1, type));
  }

  private BoolExpr atMost(BitVecExpr left, BitVecExpr right, Representation type) {
    return isSigned(type) ? z3.mkBVSLE(left, right) : z3.mkBVULE(left, right);
  }

  private BitVecExpr resize(BitVecExpr value, Representation type, int bits) {
    int more = bits - type.bits();
    if (more <= 0) {
      return z3.mkExtract(bits - 1, 0, value);
    }
    return isSigned(type) ? z3.mkSignExt(more, value) : z3.mkZeroExt(more, value);
  }
}
