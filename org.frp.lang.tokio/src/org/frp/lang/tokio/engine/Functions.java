package org.frp.lang.tokio.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Term;

/** The arithmetic functions. Integers are exact; they become reals where they meet one. */
final class Functions {
  private static final int MOST_BITS = 1 << 16;
  private static final Set<String> DIVISIONS = Set.of("/", "//", "div");
  private static final Map<Key, Function<Term[], Term>> TABLE = new HashMap<>();

  static {
    mixed("+", BigInteger::add, Double::sum);
    mixed("-", BigInteger::subtract, (a, b) -> a - b);
    mixed("*", BigInteger::multiply, (a, b) -> a * b);
    define("min", 2, x -> compare(x[0], x[1]) <= 0 ? x[0] : x[1]);
    define("max", 2, x -> compare(x[0], x[1]) >= 0 ? x[0] : x[1]);
    define("/", 2, x -> divide(x[0], x[1]));
    define("**", 2, x -> power(x[0], x[1]));
    define("^", 2, x -> power(x[0], x[1]));
    define("atan2", 2, x -> new Real(Math.atan2(real(x[0]), real(x[1]))));
    integral("//", (a, b) -> a.divide(divisor(b)));
    integral("rem", (a, b) -> a.remainder(divisor(b)));
    integral("mod", Functions::modulo);
    integral("div", (a, b) -> a.subtract(modulo(a, b)).divide(b));
    integral("gcd", BigInteger::gcd);
    integral("/\\", BigInteger::and);
    integral("\\/", BigInteger::or);
    integral("xor", BigInteger::xor);
    integral("<<", (a, b) -> a.shiftLeft(small(b)));
    integral(">>", (a, b) -> a.shiftRight(small(b)));
    define("\\", 1, x -> new Int(whole(x[0], "\\").not()));
    signed("-", BigInteger::negate, a -> -a);
    signed("+", a -> a, a -> a);
    signed("abs", BigInteger::abs, Math::abs);
    signed("sign", a -> BigInteger.valueOf(a.signum()), Math::signum);
    rounding("round", RoundingMode.HALF_UP);
    rounding("integer", RoundingMode.HALF_UP);
    rounding("truncate", RoundingMode.DOWN);
    rounding("floor", RoundingMode.FLOOR);
    rounding("ceiling", RoundingMode.CEILING);
    Map.<String, DoubleUnaryOperator>of(
            "float", a -> a,
            "sqrt", Math::sqrt,
            "sin", Math::sin,
            "cos", Math::cos,
            "tan", Math::tan,
            "asin", Math::asin,
            "acos", Math::acos,
            "atan", Math::atan,
            "exp", Math::exp,
            "log", Math::log)
        .forEach(
            (name, function) -> define(name, 1, x -> new Real(function.applyAsDouble(real(x[0])))));
  }

  private Functions() {}

  /** Null if there is none. Its arguments must be numbers. */
  static Function<Term[], Term> find(Key key) {
    return TABLE.get(key);
  }

  static int compare(Term left, Term right) {
    if (left instanceof Int a && right instanceof Int b) {
      Int.unitOf(a, b);
      return a.value().compareTo(b.value());
    }
    return real(left) == real(right) ? 0 : Double.compare(real(left), real(right));
  }

  private static void define(String name, int arity, Function<Term[], Term> function) {
    TABLE.put(new Key(name, arity), x -> withUnit(checked(function.apply(x), name), name, x));
  }

  /** Twice a duration is a duration, and the ratio of two is a plain number. */
  private static Term withUnit(Term result, String name, Term[] operands) {
    if (!(result instanceof Int whole)) {
      return result;
    }
    boolean isRatio =
        DIVISIONS.contains(name) && operands[1] instanceof Int by && by.unit() != Int.Unit.NONE;
    boolean converts =
        name.equals("*")
            && Int.unitOf(operands[0]) != Int.Unit.NONE
            && Int.unitOf(operands[1]) != Int.Unit.NONE;
    return whole.in(
        isRatio ? Int.Unit.NONE : converts ? Int.Unit.MILLISECONDS : Int.unitOf(operands));
  }

  private static Term checked(Term result, String name) {
    if (result instanceof Int whole && whole.value().bitLength() > MOST_BITS) {
      throw tooLarge();
    }
    if (result instanceof Real real && !Double.isFinite(real.value())) {
      throw new Fault("the result of " + name + " is too large, or not a number");
    }
    return result;
  }

  private static Fault tooLarge() {
    return new Fault("an integer would have more than " + MOST_BITS + " bits");
  }

  private static void mixed(
      String name, BinaryOperator<BigInteger> exact, DoubleBinaryOperator inexact) {
    define(
        name,
        2,
        x ->
            x[0] instanceof Int a && x[1] instanceof Int b
                ? new Int(exact.apply(a.value(), b.value()))
                : new Real(inexact.applyAsDouble(real(x[0]), real(x[1]))));
  }

  private static void integral(String name, BinaryOperator<BigInteger> function) {
    define(name, 2, x -> new Int(function.apply(whole(x[0], name), whole(x[1], name))));
  }

  private static void signed(
      String name, UnaryOperator<BigInteger> exact, DoubleUnaryOperator inexact) {
    define(
        name,
        1,
        x ->
            x[0] instanceof Int a
                ? new Int(exact.apply(a.value()))
                : new Real(inexact.applyAsDouble(real(x[0]))));
  }

  private static void rounding(String name, RoundingMode mode) {
    define(
        name,
        1,
        x ->
            checked(x[0], name) instanceof Real a
                ? new Int(BigDecimal.valueOf(a.value()).setScale(0, mode).toBigInteger())
                : x[0]);
  }

  private static Term divide(Term left, Term right) {
    if (real(right) == 0) {
      throw new Fault("division by zero");
    }
    return left instanceof Int a
            && right instanceof Int b
            && a.value().remainder(b.value()).signum() == 0
        ? new Int(a.value().divide(b.value()))
        : new Real(real(left) / real(right));
  }

  private static Term power(Term left, Term right) {
    if (left instanceof Int base && right instanceof Int times && times.value().signum() >= 0) {
      if ((long) (base.value().bitLength() - 1) * small(times.value()) > MOST_BITS) {
        throw tooLarge();
      }
      return new Int(base.value().pow(small(times.value())));
    }
    return new Real(Math.pow(real(left), real(right)));
  }

  private static BigInteger modulo(BigInteger left, BigInteger right) {
    BigInteger rest = left.remainder(divisor(right));
    return rest.signum() * right.signum() < 0 ? rest.add(right) : rest;
  }

  private static BigInteger divisor(BigInteger number) {
    if (number.signum() == 0) {
      throw new Fault("division by zero");
    }
    return number;
  }

  private static int small(BigInteger number) {
    if (Math.abs(number.doubleValue()) > MOST_BITS) {
      throw tooLarge();
    }
    return number.intValue();
  }

  private static BigInteger whole(Term number, String function) {
    if (number instanceof Int whole) {
      return whole.value();
    }
    throw new Fault(function + " needs integers, but is given " + real(number));
  }

  private static double real(Term number) {
    return number instanceof Int whole ? whole.value().doubleValue() : ((Real) number).value();
  }
}
