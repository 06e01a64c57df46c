package org.frp.lang.sim;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Representation;
import org.frp.lang.sim.ForeignBody.Unsupported;

/** The names of C's standard headers that a plain expression may use. */
final class CLibrary {
  private static final Pattern LIMIT =
      Pattern.compile("(U?)(CHAR|SHRT|INT|LONG|LLONG|INT8|INT16|INT32|INT64)_(MIN|MAX)");

  private final NumberSizes chip;

  CLibrary(NumberSizes chip) {
    this.chip = chip;
  }

  CTerm constant(String name) {
    Matcher limit = LIMIT.matcher(name);
    if (limit.matches()) {
      return limit(!limit.group(1).isEmpty(), limit.group(2), limit.group(3).equals("MAX"));
    }
    if (name.startsWith("DBL_") && chip.doubleBits() == Float.SIZE) {
      return constant(name.replace("DBL_", "FLT_"));
    }
    return switch (name) {
      case "M_PI" -> CTerm.real(Math.PI, "double", chip);
      case "M_PI_2" -> CTerm.real(Math.PI / 2, "double", chip);
      case "M_PI_4" -> CTerm.real(Math.PI / 4, "double", chip);
      case "M_E" -> CTerm.real(Math.E, "double", chip);
      case "M_SQRT2" -> CTerm.real(Math.sqrt(2), "double", chip);
      case "M_LN2" -> CTerm.real(Math.log(2), "double", chip);
      case "M_LN10" -> CTerm.real(Math.log(10), "double", chip);
      case "HUGE_VAL" -> CTerm.real(Double.POSITIVE_INFINITY, "double", chip);
      case "INFINITY", "HUGE_VALF" -> CTerm.real(Double.POSITIVE_INFINITY, "float", chip);
      case "NAN" -> CTerm.real(Double.NaN, "float", chip);
      case "DBL_MAX" -> CTerm.real(Double.MAX_VALUE, "double", chip);
      case "DBL_MIN" -> CTerm.real(Double.MIN_NORMAL, "double", chip);
      case "DBL_EPSILON" -> CTerm.real(Math.ulp(1.0), "double", chip);
      case "FLT_MAX" -> CTerm.real(Float.MAX_VALUE, "float", chip);
      case "FLT_MIN" -> CTerm.real(Float.MIN_NORMAL, "float", chip);
      case "FLT_EPSILON" -> CTerm.real(Math.ulp(1.0f), "float", chip);
      case "true" -> CTerm.integer(1, "int", chip);
      case "false" -> CTerm.integer(0, "int", chip);
      default -> throw new Unsupported("it uses " + name + ", which only C knows");
    };
  }

  private CTerm limit(boolean unsigned, String family, boolean greatest) {
    int bits =
        switch (family) {
          case "CHAR", "INT8" -> 8;
          case "SHRT", "INT16" -> 16;
          case "INT32" -> 32;
          case "INT" -> chip.intBits();
          case "LONG" -> chip.longBits();
          default -> 64;
        };
    long most = -1L >>> Long.SIZE - bits + (unsigned ? 0 : 1);
    String type = (unsigned ? "uint" : "int") + bits + "_t";
    return CTerm.integer(greatest ? most : ~most, type, chip).promoted();
  }

  /** Looked up before its arguments are read, so that a message names the function. */
  Function<List<CTerm>, CTerm> function(String name) {
    return switch (name) {
      case "abs" -> unary(name, x -> absolute(x.to("int")));
      case "labs", "llabs" -> unary(name, x -> absolute(x.to(longOf(name))));
      case "isnan" -> unary(name, x -> test(x, Double::isNaN));
      case "isinf" -> unary(name, x -> test(x, Double::isInfinite));
      case "isfinite" -> unary(name, x -> test(x, Double::isFinite));
      case "signbit" -> unary(name, x -> test(x, real -> Arithmetic.bits(real) < 0));
      case "lround", "lroundf", "lrint", "lrintf", "llround", "llroundf", "llrint", "llrintf" ->
          math(name.replaceFirst("l+", "")).andThen(whole -> whole.to(longOf(name)));
      default -> math(name);
    };
  }

  private Function<List<CTerm>, CTerm> math(String name) {
    boolean single = name.endsWith("f") && !MathLibrary.has(name);
    String plainName = single ? name.substring(0, name.length() - 1) : name;
    if (!MathLibrary.has(plainName)) {
      throw new Unsupported("it calls " + name + ", which only C knows");
    }
    Representation type = chip.representation(single ? "float" : "double");
    return arguments -> {
      List<Computation> reals =
          arguments.stream().map(argument -> argument.to(type).code()).toList();
      return new CTerm(
          chip, type, MathLibrary.call(plainName, type, reals).orElseThrow(() -> wrongCount(name)));
    };
  }

  private static Function<List<CTerm>, CTerm> unary(String name, UnaryOperator<CTerm> function) {
    return arguments -> {
      if (arguments.size() != 1) {
        throw wrongCount(name);
      }
      return function.apply(arguments.get(0));
    };
  }

  private static String longOf(String function) {
    return function.startsWith("ll") ? "long long" : "long";
  }

  private static Unsupported wrongCount(String name) {
    return new Unsupported("it gives " + name + " the wrong number of arguments");
  }

  private CTerm absolute(CTerm integer) {
    return new CTerm(
        chip, integer.type(), s -> integer.type().wrap(Math.abs(integer.code().run(s))));
  }

  private CTerm test(CTerm argument, DoublePredicate property) {
    Computation real = argument.to("double").code();
    return new CTerm(
        chip, chip.representation("int"), s -> property.test(Arithmetic.real(real.run(s))) ? 1 : 0);
  }
}
