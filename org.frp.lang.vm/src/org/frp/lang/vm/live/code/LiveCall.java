package org.frp.lang.vm.live.code;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/** The functions of {@code frp_live.h} that an image calls. */
public enum LiveCall {
  IS_LEAVING(Type.BOOL),
  KEY(Type.INT, Type.INT),
  PUT(Type.INT, Type.INT),
  PUT_FLOAT(Type.INT, Type.FLOAT),
  PUT_DOUBLE(Type.INT, Type.DOUBLE),
  HAS(Type.BOOL, Type.INT),
  FIND(Type.BOOL, Type.INT),
  GET(Type.INT),
  GET_FLOAT(Type.FLOAT),
  GET_DOUBLE(Type.DOUBLE),
  MODE(Type.INT, Type.INT),
  TURN(Type.BOOL, Type.INT, Type.INT);

  private final ForeignFunction function;

  LiveCall(Type result, Type... types) {
    String name = "live_" + name().toLowerCase(Locale.ROOT);
    List<Variable> parameters =
        IntStream.range(0, types.length).mapToObj(i -> new Variable("a" + i, types[i])).toList();
    String arguments =
        parameters.stream().map(Variable::name).collect(Collectors.joining(", ", "(", ")"));
    function =
        new ForeignFunction(
            name, parameters, result, "frp_" + name + arguments, Origin.NONE, NumberSizes.HOST);
  }

  /** Those that a chip needs. Where a {@code double} has 32 bits, it travels as a {@code float}. */
  public static List<ForeignFunction> functions(NumberSizes sizes) {
    return Arrays.stream(values())
        .filter(
            call -> sizes.doubleBits() == Double.SIZE || call != PUT_DOUBLE && call != GET_DOUBLE)
        .map(call -> call.function)
        .toList();
  }

  Expr of(Expr... arguments) {
    return new Expr.ForeignCall(function, List.of(arguments));
  }

  Expr of(int argument) {
    return of(number(argument));
  }

  static Expr number(int value) {
    return new Expr.IntLiteral(value, Type.INT);
  }

  /** Evaluates the first for their effects. */
  static Expr after(List<Expr> effects, Expr result) {
    return new Expr.Let(
        effects.stream()
            .map(each -> new Expr.Binding(new Variable("done", each.type()), each))
            .toList(),
        result);
  }

  static Expr all(List<Expr> effects) {
    return after(effects, number(0));
  }
}
