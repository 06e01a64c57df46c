package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.ChipSize;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Rewriting;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/** On a chip whose {@code int} has 16 bits, computes in {@code int} the wider numbers that fit. */
public final class SmallIntegers extends Rewriting {
  private final RangeWalk ranges;
  private final Type.Primitive small;
  private final Range room;

  private SmallIntegers(RangeWalk ranges, AssumedSizes assumed) {
    super(assumed);
    this.ranges = ranges;
    small = assumed.sizes.primitive("Int", "int");
    room = Widths.declared(small);
  }

  public static void retype(ScalarProgram code, Invariants invariants) {
    if (code.assumed().sizes.intBits() == ChipSize.INT.leastBits) {
      RangeWalk ranges = invariants.walk(code);
      for (Routine routine : code.routines()) {
        new SmallIntegers(ranges, code.assumed()).rewrite(routine);
      }
    }
  }

  /** What reads an atom gets it in its old type, unless it asks for {@link #held}. */
  @Override
  protected Scalar replaced(Scalar atom) {
    return as(atom.type(), atom);
  }

  private Scalar held(Scalar atom) {
    return super.replaced(atom);
  }

  private Scalar as(Type type, Scalar atom) {
    return held(atom) instanceof Constant constant
        ? new Constant(type, constant.bits())
        : out.convert(held(atom), type);
  }

  private boolean shrinks(Type type, Range values) {
    return Widths.isInteger(type)
        && ((Type.Primitive) type).representation().bits() > Short.SIZE
        && values != null
        && room.contains(values);
  }

  @Override
  protected List<Scalar> emit(Arm arm) {
    arm.body().forEach(this::retype);
    return replaced(arm.yields());
  }

  private void retype(Statement statement) {
    if (statement instanceof Statement.Load load
        && load.place() instanceof Lvalue.Cell
        && shrinks(load.target().type(), ranges.of(load.target()))) {
      out.add(new Statement.Load(shrunk(load.target()), load.place()));
    } else if (statement instanceof Statement.Store store) {
      out.store(store.place(), held(store.value()));
    } else {
      emit(statement);
    }
  }

  private Local shrunk(Local old) {
    Local local = new Local(small, null);
    replace(old, local);
    return local;
  }

  @Override
  protected void assign(Statement.Assign assign) {
    Apply apply = (Apply) assign.value();
    List<Scalar> operands = apply.operands();
    Scalar first = operands.get(0);
    List<Range> known = ranges.operandsOf(assign);
    if (apply.operator() == Special.CONVERT) {
      boolean fits = known != null && known.get(0) != null && shrinks(apply.type(), known.get(0));
      boolean keeps = fits && ranges.widths.of(apply.type()).guaranteed().contains(known.get(0));
      replace(assign.target(), out.convert(held(first), keeps ? small : apply.type()));
    } else if (apply.operator() == Special.ELEMENT || apply.operator() == Special.REPLACE) {
      List<Scalar> parts = new ArrayList<>(replaced(operands));
      parts.set(1, held(operands.get(1)));
      replace(assign.target(), out.apply(apply.operator(), apply.type(), array(parts)));
    } else if (apply.meaning() instanceof BinaryOperator operator
        && known != null
        && known.stream().allMatch(values -> shrinks(first.type(), values))
        && suits(operator, operands, known)) {
      replace(
          assign.target(),
          out.apply(
              apply.operator() == operator ? Special.plain(operator) : apply.operator(),
              operator.isComparison() ? Type.BOOL : small,
              as(small, first),
              as(small, operands.get(1))));
    } else {
      super.assign(assign);
    }
  }

  private static Scalar[] array(List<Scalar> atoms) {
    return atoms.toArray(Scalar[]::new);
  }

  /** Whether an operation on small numbers gives the same in {@code int}, and gains by it. */
  private boolean suits(BinaryOperator operator, List<Scalar> operands, List<Range> known) {
    boolean isDear =
        operator == BinaryOperator.MULTIPLY
            || operator == BinaryOperator.DIVIDE
            || operator == BinaryOperator.REMAINDER;
    if (!isDear && operands.stream().noneMatch(operand -> held(operand).type().equals(small))) {
      return false;
    }
    if (operator.isComparison()) {
      return true;
    }
    RangeArithmetic.Outcome outcome =
        new RangeArithmetic(new Widths.Limits(Short.SIZE, room, room))
            .apply(operator, known.get(0), known.get(1));
    return !outcome.needsGuard()
        && ranges.widths.of(operands.get(0).type()).guaranteed().contains(outcome.range());
  }

  @Override
  protected void branch(Statement.Branch branch) {
    List<Type> types =
        branch.results().stream()
            .map(result -> shrinks(result.type(), ranges.of(result)) ? small : result.type())
            .toList();
    boolean labelsFit =
        branch.arms().stream()
            .flatMap(arm -> arm.labels().stream())
            .allMatch(label -> room.contains(label.integer()));
    Scalar subject = labelsFit ? held(branch.subject()) : replaced(branch.subject());
    List<Scalar> values =
        out.branch(
            subject,
            branch.arms().stream().map(arm -> caseOf(arm, subject.type(), types)).toList());
    for (int i = 0; i < values.size(); i++) {
      replace(branch.results().get(i), values.get(i));
    }
  }

  private Emitter.Case caseOf(Arm arm, Type subject, List<Type> results) {
    return new Emitter.Case(
        arm.labels().stream().map(label -> new Constant(subject, label.bits())).toList(),
        arm.origin(),
        () -> {
          arm.body().forEach(this::retype);
          return IntStream.range(0, results.size())
              .mapToObj(i -> as(results.get(i), arm.yields().get(i)))
              .toList();
        });
  }

  @Override
  protected void loop(Statement.Loop loop) {
    Local index = loop.index();
    out.loop(
        shrinks(index.type(), Range.of(0, loop.count())) ? shrunk(index) : index,
        loop.count(),
        loop.carried(),
        replaced(loop.initial()),
        () -> emit(loop.body()));
  }
}
