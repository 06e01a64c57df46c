package org.frp.lang.scalar;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Map;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement.Arm;

/**
 * What the types of scalars hold. The C must be right on every target, so a {@code long} may have
 * 32 or 64 bits, and an {@code int} 16 or 32, unless the program has a constant that needs 32.
 */
public final class Widths {
  /**
   * The values of a type.
   *
   * @param guaranteed those that it holds on every target
   * @param possible those that it holds on some target
   */
  public record Limits(int leastBits, Range guaranteed, Range possible) {
    public boolean isSigned() {
      return !possible.isNatural();
    }
  }

  private final Map<Type, Limits> limits = new IdentityHashMap<>();
  private int intBits = Short.SIZE;

  public Widths(ScalarProgram code) {
    code.routines().forEach(routine -> survey(routine.body));
  }

  /** Whether a scalar has a range. A plain {@code char} has none, as its sign is the target's. */
  public static boolean covers(Type type) {
    return !(type instanceof Type.Primitive primitive)
        || primitive.representation().isInteger() && !primitive.cType().strip().equals("char");
  }

  public static boolean isInteger(Type type) {
    return type instanceof Type.Primitive && covers(type);
  }

  /** C's {@code int}, with or without a sign. */
  public static boolean isInt(Type.Primitive type) {
    return type.representation().bits() == Integer.SIZE && !type.cType().contains("_t");
  }

  public Limits of(Type type) {
    return limits.computeIfAbsent(type, this::measure);
  }

  /** A constant that some target cannot hold may become anything there. */
  public Range of(Constant constant) {
    Limits type = of(constant.type());
    Range exact = Range.of(BigInteger.valueOf(constant.bits()));
    return type.guaranteed().contains(exact) ? exact : type.possible();
  }

  private Limits measure(Type type) {
    if (!(type instanceof Type.Primitive primitive)) {
      Range all =
          type instanceof Type.Data data
              ? Range.of(0, data.constructors().size() - 1L)
              : Range.TRUTH;
      return new Limits(all.high().bitLength(), all, all);
    }
    int most = primitive.representation().bits();
    boolean isLong =
        primitive.cType().contains("long") && !primitive.cType().matches(".*long.*long.*");
    int least = isInt(primitive) ? intBits : isLong ? Integer.SIZE : most;
    return new Limits(
        least, Range.ofWidth(least, isSigned(primitive)), Range.ofWidth(most, isSigned(primitive)));
  }

  private void survey(Arm arm) {
    arm.labels().forEach(this::survey);
    arm.yields().forEach(this::survey);
    for (Statement statement : arm.body()) {
      statement.operands().forEach(this::survey);
      if (statement instanceof Statement.Branch branch) {
        branch.arms().forEach(this::survey);
      }
    }
  }

  private void survey(Scalar term) {
    if (term instanceof Constant constant
        && term.type() instanceof Type.Primitive type
        && isInteger(type)
        && isInt(type)
        && !Range.ofWidth(Short.SIZE, isSigned(type))
            .contains(BigInteger.valueOf(constant.bits()))) {
      intBits = Integer.SIZE;
    }
  }

  private static boolean isSigned(Type.Primitive type) {
    return type.representation().kind() == Representation.Kind.SIGNED;
  }
}
