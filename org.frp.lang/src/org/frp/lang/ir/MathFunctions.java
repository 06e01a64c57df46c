package org.frp.lang.ir;

import static java.util.Map.entry;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions of {@code math.h}. One that is not exact may differ from C's in its last digit. */
public final class MathFunctions {
  private static final double LN_2 = Math.log(2);

  /** From here on, {@code x * x + 1} rounds to {@code x * x}. */
  private static final double LARGE = 0x1p28;

  public static final Map<String, DoubleUnaryOperator> UNARY =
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
          entry("asinh", MathFunctions::asinh),
          entry("acosh", MathFunctions::acosh),
          entry("atanh", x -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2),
          entry("exp", StrictMath::exp),
          entry("exp2", x -> StrictMath.pow(2, x)),
          entry("expm1", StrictMath::expm1),
          entry("log", StrictMath::log),
          entry("log2", MathFunctions::log2),
          entry("log10", StrictMath::log10),
          entry("log1p", StrictMath::log1p),
          entry("sqrt", Math::sqrt),
          entry("cbrt", StrictMath::cbrt),
          entry("fabs", Math::abs),
          entry("floor", Math::floor),
          entry("ceil", Math::ceil),
          entry("trunc", MathFunctions::trunc),
          entry("round", x -> trunc(x + Math.copySign(Math.nextDown(0.5), x))),
          entry("rint", Math::rint),
          entry("nearbyint", Math::rint));

  public static final Map<String, DoubleBinaryOperator> BINARY =
      Map.ofEntries(
          entry("atan2", StrictMath::atan2),
          entry("pow", MathFunctions::pow),
          entry("hypot", StrictMath::hypot),
          entry("fmod", (x, y) -> x % y),
          entry("remainder", Math::IEEEremainder),
          entry("fmin", (x, y) -> Double.isNaN(y) || x < y ? x : y),
          entry("fmax", (x, y) -> Double.isNaN(y) || x > y ? x : y),
          entry("fdim", (x, y) -> x <= y ? 0 : x - y),
          entry("copysign", Math::copySign),
          entry("ldexp", (x, exponent) -> Math.scalb(x, (int) exponent)),
          entry("scalbn", (x, exponent) -> Math.scalb(x, (int) exponent)));

  private MathFunctions() {}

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
