package org.frp.lang.optimise.flatten;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frp.lang.ir.MathFunctions;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Table;

/** Runs at compile time each loop that reads only constants, so that what it builds is a table. */
final class ConstantLoops {
  /**
   * The statements and copied elements that one program may spend; the rest is left to the chip.
   */
  private static final long BUDGET = 20_000_000;

  private final AssumedSizes assumed;
  private long spent;

  ConstantLoops(AssumedSizes assumed) {
    this.assumed = assumed;
  }

  /** The values of the carried locals after the loop: constants if possible, or else themselves. */
  List<Scalar> results(Statement.Loop loop) {
    Run run = new Run();
    return run.loop(loop)
        ? loop.carried().stream().map(run::frozen).toList()
        : List.copyOf(loop.carried());
  }

  /**
   * An array that is being built from nothing. Only the loop that builds it can see it, and that
   * never looks back, so it is changed in place.
   */
  private record Unfinished(long[] bits) {}

  /** Each method returns whether all that it met was known. */
  private final class Run {
    private final Map<Scalar, Object> values = new IdentityHashMap<>();

    private Object value(Scalar atom) {
      if (atom instanceof Undefined) {
        spent += ArrayTypes.lengthOf(atom.type());
        return new Unfinished(new long[ArrayTypes.lengthOf(atom.type())]);
      }
      return Table.isKnown(atom) ? atom : values.get(atom);
    }

    private Scalar frozen(Scalar atom) {
      Object value = value(atom);
      if (value instanceof Unfinished array) {
        spent += array.bits().length;
        return Table.of((Type.Array) atom.type(), array.bits());
      }
      return (Scalar) value;
    }

    private boolean give(List<Local> targets, List<Scalar> atoms) {
      List<Object> given = atoms.stream().map(this::value).toList();
      IntStream.range(0, given.size()).forEach(i -> values.put(targets.get(i), given.get(i)));
      return !given.contains(null);
    }

    private boolean loop(Statement.Loop loop) {
      boolean known = give(loop.carried(), loop.initial());
      for (int i = 0; known && i < loop.count(); i++) {
        values.put(loop.index(), new Constant(loop.index().type(), i));
        known = arm(loop.body(), loop.carried());
      }
      return known;
    }

    private boolean arm(Arm arm, List<Local> results) {
      spent += 1 + arm.body().size();
      return spent < BUDGET
          && arm.body().stream().allMatch(this::statement)
          && give(results, arm.yields());
    }

    private boolean statement(Statement statement) {
      if (statement instanceof Statement.Assign assign) {
        Object value = apply((Apply) assign.value());
        values.put(assign.target(), value);
        return value != null;
      } else if (statement instanceof Statement.Branch branch) {
        Object subject = value(branch.subject());
        Arm taken =
            branch.arms().stream()
                .filter(arm -> subject != null && arm.labels().contains(subject))
                .findFirst()
                .orElse(branch.arms().get(branch.arms().size() - 1));
        return subject != null && arm(taken, branch.results());
      } else if (statement instanceof Statement.Call call) {
        return give(call.callee().parameters, call.arguments())
            && arm(call.callee().body, call.results());
      }
      return statement instanceof Statement.Loop inner && loop(inner) && finish(inner);
    }

    /** A loop that went on with an array from outside leaves it unfinished. */
    private boolean finish(Statement.Loop loop) {
      for (int i = 0; i < loop.carried().size(); i++) {
        if (loop.initial().get(i) instanceof Undefined) {
          values.put(loop.carried().get(i), frozen(loop.carried().get(i)));
        }
      }
      return true;
    }

    private Object apply(Apply apply) {
      if (apply.operator() == Special.REPLACE) {
        return replace(apply.operands());
      }
      List<Scalar> operands = apply.operands().stream().map(this::frozen).toList();
      if (operands.contains(null)) {
        return null;
      }
      Scalar result =
          apply.operator() instanceof String function
              ? math(function, operands, (Type.Primitive) apply.type())
              : assumed.fold(new Apply(apply.operator(), operands, apply.type()));
      return result instanceof Constant ? result : null;
    }

    private Object replace(List<Scalar> operands) {
      Object array = value(operands.get(0));
      if (array == null
          || !(value(operands.get(1)) instanceof Constant index)
          || !(value(operands.get(2)) instanceof Constant element)) {
        return null;
      }
      if (array instanceof Unfinished unfinished) {
        unfinished.bits()[(int) index.bits()] = element.bits();
        return array;
      }
      long[] bits = Table.bitsOf((Scalar) array);
      spent += bits.length;
      bits[(int) index.bits()] = element.bits();
      return Table.of((Type.Array) operands.get(0).type(), bits);
    }
  }

  /** Null unless the result is finite. */
  private static Scalar math(String function, List<Scalar> arguments, Type.Primitive type) {
    double x = ((Constant) arguments.get(0)).real();
    double exact =
        arguments.size() == 1
            ? MathFunctions.UNARY.get(function).applyAsDouble(x)
            : MathFunctions.BINARY
                .get(function)
                .applyAsDouble(x, ((Constant) arguments.get(1)).real());
    double result = type.representation().bits() == Float.SIZE ? (float) exact : exact;
    return Double.isFinite(result) ? Constant.ofReal(type, result) : null;
  }
}
