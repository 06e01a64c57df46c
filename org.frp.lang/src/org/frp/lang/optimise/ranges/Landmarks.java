package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/** The constants that hint at where a slot's range ends. They are guesses, and prove nothing. */
final class Landmarks {
  /** For every slot, the constants that are put into it, or else zero. */
  final Map<Object, Range> seeds = new IdentityHashMap<>();

  /** For a slot, the constants that it is compared with or divided by, give or take a step. */
  final Map<Object, Range> tested = new IdentityHashMap<>();

  private final Widths widths;
  private final Map<Scalar, Range> constants = new IdentityHashMap<>();
  private final Map<Scalar, Object> sources = new IdentityHashMap<>();

  Landmarks(ScalarProgram code, Widths widths) {
    this.widths = widths;
    for (Routine routine : code.routines()) {
      routine.parameters.forEach(parameter -> sources.put(parameter, parameter));
      survey(routine.body);
    }
    seeds.replaceAll((slot, range) -> range == null ? Range.ZERO : range);
  }

  private void survey(Arm arm) {
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Load load) {
        sources.put(load.target(), load.place());
      } else if (statement instanceof Statement.Store store
          && store.place() instanceof Lvalue.Cell) {
        put(store.place(), store.value());
      } else if (statement instanceof Statement.Call call) {
        call.forEachArgument(this::put);
      } else if (statement instanceof Statement.Assign assign) {
        survey(assign.target(), (Scalar.Apply) assign.value());
      } else if (statement instanceof Statement.Branch branch) {
        branch.arms().forEach(inner -> survey(branch, inner));
      } else if (statement instanceof Statement.Loop loop) {
        loop.carried().forEach(local -> sources.put(local, local));
        survey(loop.body());
        loop.forEachValue(this::put);
      }
    }
  }

  private void survey(Statement.Branch branch, Arm arm) {
    survey(arm);
    arm.labels().forEach(label -> test(branch.subject(), label));
    for (int i = 0; i < arm.yields().size(); i++) {
      add(constants, branch.results().get(i), constantsIn(arm.yields().get(i)));
      sources.putIfAbsent(branch.results().get(i), sources.get(arm.yields().get(i)));
    }
  }

  private void survey(Scalar.Local target, Scalar.Apply apply) {
    List<Scalar> operands = apply.operands();
    if (apply.meaning() == BinaryOperator.ADD || apply.meaning() == BinaryOperator.SUBTRACT) {
      operands.forEach(operand -> sources.putIfAbsent(target, sources.get(operand)));
    } else if (apply.operator() == Scalar.Special.CONVERT && Widths.isInteger(apply.type())) {
      Range hint = constantsIn(operands.get(0));
      if (hint != null && widths.of(apply.type()).guaranteed().contains(hint)) {
        add(constants, target, hint);
      }
    } else if (apply.meaning() instanceof BinaryOperator operator
        && (operator.isComparison() || operator == BinaryOperator.REMAINDER)) {
      test(operands.get(0), operands.get(1));
      test(operands.get(1), operands.get(0));
      // A guess that grows past a modulus may overflow, and then be negative for good.
      Range modulus = constantsIn(operands.get(1));
      if (operator == BinaryOperator.REMAINDER && modulus != null && modulus.low().signum() > 0) {
        add(constants, target, new Range(BigInteger.ZERO, modulus.high().subtract(BigInteger.ONE)));
      }
    }
  }

  private void test(Scalar value, Scalar limit) {
    add(tested, sources.get(value), constantsIn(limit));
  }

  private void put(Object slot, Scalar value) {
    if (Widths.isInteger(value.type())) {
      seeds.putIfAbsent(slot, null);
      add(seeds, slot, constantsIn(value));
    }
  }

  private Range constantsIn(Scalar term) {
    return term instanceof Constant constant && Widths.isInteger(term.type())
        ? widths.of(constant)
        : constants.get(term);
  }

  private static <K> void add(Map<K, Range> ranges, K key, Range range) {
    if (key != null && range != null) {
      ranges.merge(key, range, Range::union);
    }
  }
}
