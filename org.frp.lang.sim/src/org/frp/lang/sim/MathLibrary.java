package org.frp.lang.sim;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.frp.lang.ir.Representation;

/** The functions of {@code math.h}. One that is not exact may differ from C's in its last digit. */
final class MathLibrary {
  private static final double LN_2 = Math.log(2);

  /** From here on, {@code x * x + 1} rounds to {@code x * x}. */
  private static final double LARGE = 0x1p28;

  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          entry("sin", StrictMath::sin),
          entry("cos", StrictMath::cos),
          entry("tan", StrictMath::tan),
          entry("asin", StrictMath::asin),
          entry("acos", StrictMath::acos),
          entry("atan", StrictMath::atan),
          entry("sinh", StrictMath::sinh),
          entry("cosh", StrictMath::cosh),
          entry("tanh", StrictMath::tanh),
          entry("asinh", MathLibrary::asinh),
          entry("acosh", MathLibrary::acosh),
          entry("atanh", x -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2),
          entry("exp", StrictMath::exp),
          entry("exp2", x -> StrictMath.pow(2, x)),
          entry("expm1", StrictMath::expm1),
          entry("log", StrictMath::log),
          entry("log2", MathLibrary::log2),
          entry("log10", StrictMath::log10),
          entry("log1p", StrictMath::log1p),
          entry("sqrt", Math::sqrt),
          entry("cbrt", StrictMath::cbrt),
          entry("fabs", Math::abs),
          entry("floor", Math::floor),
          entry("ceil", Math::ceil),
          entry("trunc", MathLibrary::trunc),
          entry("round", x -> trunc(x + Math.copySign(Math.nextDown(0.5), x))),
          entry("rint", Math::rint),
          entry("nearbyint", Math::rint));

  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.ofEntries(
          entry("atan2", StrictMath::atan2),
          entry("pow", MathLibrary::pow),
          entry("hypot", StrictMath::hypot),
          entry("fmod", (x, y) -> x % y),
          entry("remainder", Math::IEEEremainder),
          entry("fmin", (x, y) -> Double.isNaN(y) || x < y ? x : y),
          entry("fmax", (x, y) -> Double.isNaN(y) || x > y ? x : y),
          entry("fdim", (x, y) -> x <= y ? 0 : x - y),
          entry("copysign", Math::copySign),
          entry("ldexp", (x, exponent) -> Math.scalb(x, (int) exponent)),
          entry("scalbn", (x, exponent) -> Math.scalb(x, (int) exponent)));

  private MathLibrary() {}

  static boolean has(String name) {
    return UNARY.containsKey(name) || BINARY.containsKey(name);
  }

  /** Empty if no function has this name and number of arguments. */
  static Optional<Computation> call(String name, Representation type, List<Computation> arguments) {
    if (arguments.size() == 2 && BINARY.containsKey(name)) {
      return Optional.of(
          Arithmetic.onReals(BINARY.get(name), type, arguments.get(0), arguments.get(1)));
    }
    DoubleUnaryOperator function = UNARY.get(name);
    if (arguments.size() != 1 || function == null) {
      return Optional.empty();
    }
    Computation argument = arguments.get(0);
    return Optional.of(
        slots -> {
          double result = function.applyAsDouble(Arithmetic.real(argument.run(slots)));
          return Arithmetic.bits(Arithmetic.round(result, type));
        });
  }

  private static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Java gives NaN where C gives 1. */
  private static double pow(double base, double exponent) {
    boolean one = base == 1 || base == -1 && Double.isInfinite(exponent);
    return one ? 1 : StrictMath.pow(base, exponent);
  }

  /** Exact for a power of two. */
  private static double log2(double x) {
    double estimate = StrictMath.log(x) / LN_2;
    double whole = Math.rint(estimate);
    return Math.scalb(1.0, (int) whole) == x ? whole : estimate;
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    double result =
        size > LARGE
            ? StrictMath.log(size) + LN_2
            : StrictMath.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
    return Math.copySign(result, x);
  }

  private static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    double excess = x - 1;
    return x > LARGE
        ? StrictMath.log(x) + LN_2
        : StrictMath.log1p(excess + Math.sqrt(excess * (excess + 2)));
  }
}
