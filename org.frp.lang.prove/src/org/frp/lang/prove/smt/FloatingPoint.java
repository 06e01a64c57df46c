package org.frp.lang.prove.smt;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FPExpr;
import com.microsoft.z3.FPRMExpr;
import com.microsoft.z3.FPSort;
import com.microsoft.z3.Model;
import java.math.BigInteger;
import java.util.List;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;

/** Reals as IEEE 754 has them. Conversions from and to integers need bit vectors. */
final class FloatingPoint {
  private final Context z3;

  FloatingPoint(Context z3) {
    this.z3 = z3;
  }

  FPSort sort(Representation type) {
    return type.bits() == Float.SIZE ? z3.mkFPSort32() : z3.mkFPSort64();
  }

  /** Goes by the bits, which keeps subnormal numbers and the sign of zero. */
  FPExpr constant(double value, Representation type) {
    long bits =
        type.bits() == Float.SIZE
            ? Float.floatToIntBits((float) value)
            : Double.doubleToLongBits(value);
    BitVecExpr pattern = z3.mkBV(Long.toUnsignedString(bits), type.bits());
    return (FPExpr) z3.mkFPToFP(pattern, sort(type)).simplify();
  }

  double read(Model model, FPExpr value, Representation type) {
    if (model.eval(z3.mkFPIsNaN(value), true).isTrue()) {
      return Double.NaN;
    }
    BigInteger bits = ((BitVecNum) model.eval(z3.mkFPToIEEEBV(value), true)).getBigInteger();
    return type.bits() == Float.SIZE
        ? Float.intBitsToFloat(bits.intValue())
        : Double.longBitsToDouble(bits.longValue());
  }

  /** A term whose result or operands are real. */
  Expr<?> operation(Term term, List<Expr<?>> operands) {
    FPRMExpr nearest = z3.mkFPRNE();
    if (operands.get(0) instanceof BitVecExpr integer) {
      boolean signed = BitVectorTheory.isSigned(term.operand(0).sort());
      return z3.mkFPToFP(nearest, integer, sort(term.sort()), signed);
    }
    FPExpr a = (FPExpr) operands.get(0);
    if (term.kind() == Term.Kind.CONVERT) {
      return term.isReal() ? z3.mkFPToFP(nearest, a, sort(term.sort())) : saturate(a, term);
    }
    if (term.kind() == Term.Kind.MATH) {
      return function(term, a);
    }
    FPExpr b = (FPExpr) operands.get(1);
    return switch (term.operator()) {
      case ADD -> z3.mkFPAdd(nearest, a, b);
      case SUBTRACT -> z3.mkFPSub(nearest, a, b);
      case MULTIPLY -> z3.mkFPMul(nearest, a, b);
      case DIVIDE -> z3.mkFPDiv(nearest, a, b);
      case LESS -> z3.mkFPLt(a, b);
      case LESS_OR_EQUAL -> z3.mkFPLEq(a, b);
      case EQUAL -> z3.mkFPEq(a, b);
      default -> unknown(term);
    };
  }

  private Expr<?> function(Term term, FPExpr operand) {
    return switch (term.name()) {
      case Term.NEGATE -> z3.mkFPNeg(operand);
      case "fabs" -> z3.mkFPAbs(operand);
      case "sqrt" -> z3.mkFPSqrt(z3.mkFPRNE(), operand);
      case "floor" -> z3.mkFPRoundToIntegral(z3.mkFPRTN(), operand);
      case "ceil" -> z3.mkFPRoundToIntegral(z3.mkFPRTP(), operand);
      case "trunc" -> z3.mkFPRoundToIntegral(z3.mkFPRTZ(), operand);
      case "round" -> z3.mkFPRoundToIntegral(z3.mkFPRNA(), operand);
      default -> unknown(term);
    };
  }

  /** Any value at all. That is sound for a proof, and a failure is replayed before it counts. */
  private Expr<?> unknown(Term term) {
    return z3.mkFreshConst("unknown", sort(term.sort()));
  }

  private Expr<?> saturate(FPExpr real, Term conversion) {
    Representation from = conversion.operand(0).sort();
    Representation to = conversion.sort();
    Bounds type = Bounds.of(to);
    BitVectorTheory integers = new BitVectorTheory(z3);
    BoolExpr above =
        z3.mkFPGEq(real, constant(type.high().add(BigInteger.ONE).doubleValue(), from));
    BoolExpr below = z3.mkFPLEq(real, constant(type.low().doubleValue(), from));
    BitVecExpr truncated = z3.mkFPToBV(z3.mkFPRTZ(), real, to.bits(), BitVectorTheory.isSigned(to));
    return z3.mkITE(
        z3.mkFPIsNaN(real),
        integers.constant(0, to),
        z3.mkITE(
            above,
            integers.constant(type.high().longValue(), to),
            z3.mkITE(below, integers.constant(type.low().longValue(), to), truncated)));
  }
}
