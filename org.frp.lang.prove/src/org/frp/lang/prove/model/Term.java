package org.frp.lang.prove.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;

/**
 * A truth value, an integer or a real in one iteration. {@link Terms} makes equal terms identical.
 * A value is a {@code long} as in the simulator: 0 or 1, the integer, or the bits of a {@code
 * double}.
 */
public final class Term {
  /** The sort of truth values. */
  public static final Representation BOOL = new Representation(Representation.Kind.UNSIGNED, 1);

  /** Wide enough for sums of the narrower integers. */
  public static final Representation WIDE = new Representation(Representation.Kind.SIGNED, 64);

  /** Every operation is total, with the meaning that the IR gives it. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    NOT,
    AND,
    OR,
    IF,
    /** Of the comparisons, only {@code <}, {@code <=} and {@code ==}. */
    BINARY,
    /** Whether the integer operation would wrap. */
    OVERFLOWS,
    CONVERT,
    /** A function of {@code math.h} by its name, or {@link Term#NEGATE}. */
    MATH
  }

  /** The name of a real's change of sign. */
  public static final String NEGATE = "-";

  /** All that tells a term from another. */
  record Shape(
      Kind kind,
      Representation sort,
      BinaryOperator operator,
      String name,
      long value,
      List<Term> operands) {
    // Written out, since the generated methods are slow to start.
    @Override
    public int hashCode() {
      int hash = kind.ordinal() + 31 * (operator == null ? sort.bits() : operator.ordinal());
      return 31 * (31 * hash + Long.hashCode(value)) + operands.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Shape shape
          && kind == shape.kind
          && operator == shape.operator
          && value == shape.value
          && sort.kind() == shape.sort.kind()
          && sort.bits() == shape.sort.bits()
          && name.equals(shape.name)
          && operands.equals(shape.operands);
    }
  }

  private final int number;
  private final Shape shape;
  private final Bounds bounds;

  Term(int number, Shape shape, Bounds bounds) {
    this.number = number;
    this.shape = shape;
    this.bounds = bounds;
  }

  /** The terms with all that they are made of, each after its operands. */
  public static List<Term> closure(Collection<Term> roots) {
    Set<Term> seen = new HashSet<>(roots);
    Deque<Term> work = new ArrayDeque<>(seen);
    while (!work.isEmpty()) {
      for (Term operand : work.pop().operands()) {
        if (seen.add(operand)) {
          work.push(operand);
        }
      }
    }
    List<Term> all = new ArrayList<>(seen);
    all.sort(Comparator.comparingInt(Term::number));
    return all;
  }

  /** Greater than those of its operands. */
  public int number() {
    return number;
  }

  public Kind kind() {
    return shape.kind();
  }

  public Representation sort() {
    return shape.sort();
  }

  /** Null but for {@link Kind#BINARY} and {@link Kind#OVERFLOWS}. */
  public BinaryOperator operator() {
    return shape.operator();
  }

  /** Of a variable or a function. */
  public String name() {
    return shape.name();
  }

  /** Of a constant. For a variable, the plainest value within its bounds. */
  public long value() {
    return shape.value();
  }

  public List<Term> operands() {
    return shape.operands();
  }

  public Term operand(int position) {
    return operands().get(position);
  }

  /** Holds every value that it can have in any state; null for a real. */
  public Bounds bounds() {
    return bounds;
  }

  public boolean isConstant() {
    return kind() == Kind.CONSTANT;
  }

  public boolean isBool() {
    return sort().bits() == 1;
  }

  public boolean isInteger() {
    return !isBool() && !isReal();
  }

  public boolean isReal() {
    return sort().isReal();
  }

  /** Of two numbers. */
  public boolean isComparison() {
    return kind() == Kind.BINARY && operator().isComparison() && !operand(0).isBool();
  }

  /** A value of this term's sort as the nearest {@code double}. */
  public double approximate(long value) {
    return isReal() ? Double.longBitsToDouble(value) : Bounds.number(value, sort()).doubleValue();
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return switch (kind()) {
      case CONSTANT -> isReal() ? Double.toString(approximate(value())) : Long.toString(value());
      case VARIABLE -> name();
      default -> (operator() == null ? kind() + name() : operator().symbol()) + "#" + number;
    };
  }
}
