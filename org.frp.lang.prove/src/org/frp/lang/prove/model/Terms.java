package org.frp.lang.prove.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Term.Kind;
import org.frp.lang.prove.model.Term.Shape;
import org.frp.lang.util.LimitExceeded;

/** Makes terms, shares equal ones and folds constants. Threads may share it. */
public final class Terms {
  private static final int LIMIT = 1_000_000;

  /** Other functions may differ from one C library to the next. */
  private static final Set<String> EXACT_FUNCTIONS =
      Set.of(Term.NEGATE, "fabs", "sqrt", "floor", "ceil", "trunc", "round");

  private final Map<Shape, Term> known = new HashMap<>();
  private int count;
  private final Term no = constant(0, Term.BOOL);
  private final Term yes = constant(1, Term.BOOL);

  public static boolean isExact(String function) {
    return EXACT_FUNCTIONS.contains(function);
  }

  public Term truth(boolean value) {
    return value ? yes : no;
  }

  public Term constant(long value, Representation sort) {
    long held = sort.isReal() ? value : sort.wrap(value);
    return share(new Shape(Kind.CONSTANT, sort, null, "", held, List.of()));
  }

  public Term real(double value, Representation sort) {
    double held = sort.bits() == Float.SIZE ? (float) value : value;
    return constant(Double.doubleToLongBits(held), sort);
  }

  /** A new variable. */
  public Term variable(String name, Representation sort) {
    return variable(name, sort, sort.isReal() ? null : Bounds.of(sort));
  }

  /** A new variable that the caller knows to stay within bounds. */
  public synchronized Term variable(String name, Representation sort, Bounds bounds) {
    long plain =
        bounds == null ? 0 : bounds.low().max(bounds.high().min(BigInteger.ZERO)).longValue();
    return new Term(count++, new Shape(Kind.VARIABLE, sort, null, name, plain, List.of()), bounds);
  }

  public Term not(Term operand) {
    return operand.kind() == Kind.NOT ? operand.operand(0) : make(Kind.NOT, Term.BOOL, operand);
  }

  public Term and(Term left, Term right) {
    return connect(Kind.AND, no, left, right);
  }

  public Term or(Term left, Term right) {
    return connect(Kind.OR, yes, left, right);
  }

  public Term implies(Term premise, Term conclusion) {
    return or(not(premise), conclusion);
  }

  public Term all(Collection<Term> parts) {
    return parts.stream().reduce(yes, this::and);
  }

  public Term any(Collection<Term> parts) {
    return parts.stream().reduce(no, this::or);
  }

  private Term connect(Kind kind, Term decisive, Term left, Term right) {
    if (left == decisive || right == decisive || negates(left, right) || negates(right, left)) {
      return decisive;
    }
    if (left.isConstant() || left == right) {
      return right;
    }
    return right.isConstant() ? left : make(kind, Term.BOOL, left, right);
  }

  private static boolean negates(Term one, Term other) {
    return one.kind() == Kind.NOT && one.operand(0) == other;
  }

  public Term choose(Term condition, Term whenTrue, Term whenFalse) {
    if (condition.isConstant() || whenTrue == whenFalse) {
      return condition == no ? whenFalse : whenTrue;
    }
    if (condition.kind() == Kind.NOT) {
      return choose(condition.operand(0), whenFalse, whenTrue);
    }
    if (whenTrue.isBool() && whenTrue.isConstant()) {
      return whenTrue == yes ? or(condition, whenFalse) : and(not(condition), whenFalse);
    }
    if (whenFalse.isBool() && whenFalse.isConstant()) {
      return whenFalse == no ? and(condition, whenTrue) : implies(condition, whenTrue);
    }
    return make(Kind.IF, whenTrue.sort(), condition, whenTrue, whenFalse);
  }

  public Term equal(Term left, Term right) {
    return binary(BinaryOperator.EQUAL, left, right);
  }

  public Term equal(Term left, long right) {
    return equal(left, constant(right, left.sort()));
  }

  /** As {@link #equal}, but NaN is the same as NaN. */
  public Term same(Term left, Term right) {
    return or(equal(left, right), not(or(equal(left, left), equal(right, right))));
  }

  public Term atMost(Term left, Term right) {
    return binary(BinaryOperator.LESS_OR_EQUAL, left, right);
  }

  public Term plus(Term left, long right) {
    return binary(BinaryOperator.ADD, left, constant(right, left.sort()));
  }

  /** Neither NaN nor infinite. */
  public Term finite(Term real) {
    return binary(
        BinaryOperator.LESS,
        math("fabs", List.of(real)),
        real(Double.POSITIVE_INFINITY, real.sort()));
  }

  public Term binary(BinaryOperator operator, Term left, Term right) {
    return switch (operator) {
      case GREATER -> binary(BinaryOperator.LESS, right, left);
      case GREATER_OR_EQUAL -> atMost(right, left);
      case NOT_EQUAL -> not(equal(left, right));
      case LESS, LESS_OR_EQUAL, EQUAL -> compare(operator, left, right);
      case ADD, MULTIPLY, BIT_AND ->
          left.isConstant() && !right.isConstant()
              ? binary(operator, right, left)
              : operation(Kind.BINARY, left.sort(), operator, left, right);
      default -> operation(Kind.BINARY, left.sort(), operator, left, right);
    };
  }

  private Term compare(BinaryOperator operator, Term left, Term right) {
    if (operator == BinaryOperator.EQUAL && left.isConstant() && !right.isConstant()) {
      return compare(operator, right, left);
    }
    if (left.isBool() && operator != BinaryOperator.EQUAL) {
      return operator == BinaryOperator.LESS ? and(not(left), right) : implies(left, right);
    }
    if (left.isBool() && right.isConstant()) {
      return right == yes ? left : not(left);
    }
    if (!left.isReal()) {
      if (left == right) {
        return truth(operator != BinaryOperator.LESS);
      }
      if (left.bounds().high().compareTo(right.bounds().low()) < 0) {
        return truth(operator != BinaryOperator.EQUAL);
      }
      if (left.bounds().low().compareTo(right.bounds().high()) > 0) {
        return no;
      }
      if (operator == BinaryOperator.LESS_OR_EQUAL) {
        return not(compare(BinaryOperator.LESS, right, left));
      }
      if (operator == BinaryOperator.LESS && left.bounds().low().equals(right.bounds().high())) {
        return no;
      }
    }
    return operation(Kind.BINARY, Term.BOOL, operator, left, right);
  }

  /** Whether a sum, difference, product or quotient of integers wraps. */
  public Term overflows(BinaryOperator operator, Term left, Term right) {
    Bounds type = Bounds.of(left.sort());
    if (type.contains(left.bounds().apply(operator, right.bounds()).orElseThrow())) {
      return no;
    }
    if (operator == BinaryOperator.DIVIDE) {
      return and(equal(left, type.low().longValue()), equal(right, -1));
    }
    return operator != BinaryOperator.SUBTRACT && left.isConstant()
        ? operation(Kind.OVERFLOWS, Term.BOOL, operator, right, left)
        : operation(Kind.OVERFLOWS, Term.BOOL, operator, left, right);
  }

  public Term convert(Term operand, Representation sort) {
    if (operand.isBool()) {
      Term one = sort.isReal() ? real(1, sort) : constant(1, sort);
      return choose(operand, one, constant(0, sort));
    }
    return operand.sort().equals(sort) ? operand : make(Kind.CONVERT, sort, operand);
  }

  public Term math(String function, List<Term> operands) {
    return fold(new Shape(Kind.MATH, operands.get(0).sort(), null, function, 0, operands));
  }

  /** The same operation on other operands. */
  public Term rebuild(Term term, List<Term> operands) {
    if (operands.equals(term.operands())) {
      return term;
    }
    Term first = operands.get(0);
    return switch (term.kind()) {
      case CONSTANT, VARIABLE -> term;
      case NOT -> not(first);
      case AND -> and(first, operands.get(1));
      case OR -> or(first, operands.get(1));
      case IF -> choose(first, operands.get(1), operands.get(2));
      case BINARY -> binary(term.operator(), first, operands.get(1));
      case OVERFLOWS -> overflows(term.operator(), first, operands.get(1));
      case CONVERT -> convert(first, term.sort());
      case MATH -> math(term.name(), operands);
    };
  }

  /** What each of the terms, and each of their parts, becomes when some parts are replaced. */
  public Map<Term, Term> substitute(Collection<Term> roots, Map<Term, Term> replacements) {
    Map<Term, Term> result = new HashMap<>(replacements);
    for (Term term : Term.closure(roots)) {
      if (!result.containsKey(term)) {
        List<Term> operands = new ArrayList<>();
        term.operands().forEach(operand -> operands.add(result.get(operand)));
        result.put(term, rebuild(term, operands));
      }
    }
    return result;
  }

  private Term make(Kind kind, Representation sort, Term... operands) {
    return fold(new Shape(kind, sort, null, "", 0, List.of(operands)));
  }

  private Term operation(
      Kind kind, Representation sort, BinaryOperator operator, Term left, Term right) {
    return fold(new Shape(kind, sort, operator, "", 0, List.of(left, right)));
  }

  private Term fold(Shape shape) {
    long[] values = new long[shape.operands().size()];
    int[] slots = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      if (!shape.operands().get(i).isConstant()) {
        return share(shape);
      }
      values[i] = shape.operands().get(i).value();
      slots[i] = i;
    }
    return shape.kind() == Kind.MATH && !isExact(shape.name())
        ? share(shape)
        : constant(
            Interpreter.code(new Term(0, shape, null), slots).applyAsLong(values), shape.sort());
  }

  private synchronized Term share(Shape shape) {
    Term term = known.get(shape);
    if (term == null) {
      if (count >= LIMIT) {
        throw new LimitExceeded("the program has more than 1,000,000 operations, loops unrolled");
      }
      term = new Term(count++, shape, shape.sort().isReal() ? null : bounds(shape));
      known.put(shape, term);
    }
    return term;
  }

  private static Bounds bounds(Shape shape) {
    Bounds type = Bounds.of(shape.sort());
    List<Term> operands = shape.operands();
    Bounds exact =
        switch (shape.kind()) {
          case CONSTANT -> {
            BigInteger number = Bounds.number(shape.value(), shape.sort());
            yield new Bounds(number, number);
          }
          case IF -> operands.get(1).bounds().join(operands.get(2).bounds());
          case CONVERT -> operands.get(0).bounds();
          case BINARY ->
              shape.operator().isComparison()
                  ? type
                  : operands
                      .get(0)
                      .bounds()
                      .apply(shape.operator(), operands.get(1).bounds())
                      .orElse(type);
          default -> type;
        };
    return exact != null && type.contains(exact) ? exact : type;
  }
}
