package org.frp.lang.scalar;

import java.math.BigInteger;
import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;

/** A scalar computation without effects. */
public sealed interface Scalar
    permits Scalar.Constant, Scalar.Local, Scalar.Apply, Scalar.Content, Scalar.Undefined, Table {
  Type type();

  /**
   * A {@code Bool}, an integer or a tag by its value, or a real by the bits of a {@code double}. Of
   * an array type, it is the array whose elements all have that value.
   */
  record Constant(Type type, long bits) implements Scalar {
    public static final Constant TRUE = new Constant(Type.BOOL, 1);
    public static final Constant FALSE = new Constant(Type.BOOL, 0);

    public static Constant ofReal(Type type, double value) {
      return new Constant(type, Double.doubleToLongBits(value));
    }

    public double real() {
      return Double.longBitsToDouble(bits);
    }

    /** The number that the bits of an integer stand for. */
    public BigInteger integer() {
      return bits < 0 && Widths.isUnsigned(ArrayTypes.elementOf(type))
          ? new BigInteger(Long.toUnsignedString(bits))
          : BigInteger.valueOf(bits);
    }
  }

  /** A variable of a routine. One without a name holds a part of an expression. */
  final class Local implements Scalar {
    private final Type type;
    public String name;

    /** What to call it if it needs a name and has none, or if its own is taken. */
    public String hint;

    public Origin origin = Origin.NONE;

    /** The type of byte that would hold it, if C has it as an {@code int}; else null. */
    public Type.Primitive narrow;

    public Local(Type type, String name) {
      this.type = type;
      this.name = name;
    }

    @Override
    public Type type() {
      return type;
    }

    /** Null if it has none. */
    public String name() {
      return name;
    }

    /** The node that it holds. */
    public Origin origin() {
      return origin;
    }
  }

  /**
   * An operation on scalars.
   *
   * @param operator a {@link UnaryOperator}, a {@link BinaryOperator}, a {@link Special}, or the
   *     name of a function of {@code math.h}
   */
  record Apply(Object operator, List<Scalar> operands, Type type) implements Scalar {
    /** The operator, where one without guards counts as the language's own. */
    public Object meaning() {
      return operator instanceof Special special && special.unguarded != null
          ? special.unguarded
          : operator;
    }
  }

  /** What a place holds. */
  record Content(Lvalue place, Type type) implements Scalar {}

  /** A value that nothing reads, such as an array whose elements are all still to be set. */
  record Undefined(Type type) implements Scalar {}

  /** The operations that the IR has no operator for. */
  enum Special {
    CONVERT(null),
    AND(null),
    OR(null),
    /** C's {@code ?:}. */
    CHOOSE(null),
    /** An index brought into the range from 0 to a constant. None is left after optimisation. */
    CLAMP(null),
    /** Of an array, at an index in range. None is left after optimisation. */
    ELEMENT(null),
    /** An array, an index in range and a new element. None is left after optimisation. */
    REPLACE(null),
    /** C's own operators, where they can neither overflow nor trap. */
    PLAIN_DIVIDE(BinaryOperator.DIVIDE),
    PLAIN_REMAINDER(BinaryOperator.REMAINDER),
    PLAIN_ADD(BinaryOperator.ADD),
    PLAIN_SUBTRACT(BinaryOperator.SUBTRACT),
    PLAIN_MULTIPLY(BinaryOperator.MULTIPLY),
    PLAIN_SHIFT_LEFT(BinaryOperator.SHIFT_LEFT),
    PLAIN_SHIFT_RIGHT(BinaryOperator.SHIFT_RIGHT),
    /** Of a number that is not negative, by a positive one: there is no sign to correct. */
    NATURAL_DIVIDE(BinaryOperator.DIVIDE),
    NATURAL_REMAINDER(BinaryOperator.REMAINDER);

    private final BinaryOperator unguarded;

    Special(BinaryOperator unguarded) {
      this.unguarded = unguarded;
    }

    /** The operator without its guards; itself, if it has none. */
    public static Object plain(BinaryOperator operator) {
      for (Special special : values()) {
        if (special.unguarded == operator) {
          return special;
        }
      }
      return operator;
    }
  }
}
