package org.frp.lang.optimise.arrays;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Rewriting;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Widths;

/**
 * Lets a loop that builds an array from its own last value write over that value. This is right if
 * it reads only elements that it has not reached yet, going up or else going down.
 */
public final class ShiftsInPlace extends Rewriting {
  private final Map<Scalar, Statement> definitions = new IdentityHashMap<>();
  private final Map<Lvalue, Local> lasts = new IdentityHashMap<>();
  private final Map<Scalar, Statement> lastReaders = new IdentityHashMap<>();

  /** For an array that a loop builds, the one that it will replace in memory. */
  private final Map<Scalar, Local> predecessors = new IdentityHashMap<>();

  private ShiftsInPlace(ScalarProgram code) {
    super(code.assumed());
    code.iterate().body.forEachStatement(this::survey);
  }

  public static void rewrite(ScalarProgram code) {
    ShiftsInPlace pass = new ShiftsInPlace(code);
    if (!pass.predecessors.isEmpty()) {
      pass.rewrite(code.iterate());
    }
  }

  private void survey(Statement statement) {
    statement.results().forEach(result -> definitions.put(result, statement));
    statement.operands().stream()
        .filter(ArrayTypes::isArray)
        .forEach(array -> lastReaders.put(array, statement));
    if (statement instanceof Statement.Load load && ArrayTypes.isArray(load.target())) {
      lasts.put(load.place(), load.target());
    } else if (statement instanceof Statement.Store store
        && lasts.containsKey(store.place())
        && !((Lvalue.Cell) store.place()).isPassage) {
      trace(store.value(), lasts.get(store.place()), new HashSet<>());
    }
  }

  /** Follows a stored array back through updates and branches to the loops that build it. */
  private void trace(Scalar array, Local last, Set<Scalar> seen) {
    Statement definition = seen.add(array) ? definitions.get(array) : null;
    if (definition instanceof Statement.Assign update) {
      trace(update.operands().get(0), last, seen);
    } else if (definition instanceof Statement.Branch branch) {
      int result = branch.results().indexOf(array);
      branch.arms().forEach(arm -> trace(arm.yields().get(result), last, seen));
    } else if (definition instanceof Statement.Loop) {
      predecessors.put(array, last);
    }
  }

  @Override
  protected void loop(Statement.Loop loop) {
    List<Statement> inside = new ArrayList<>();
    loop.body().forEachStatement(inside::add);
    List<Local> arrays =
        loop.carried().stream().filter(array -> isCandidate(loop, array, inside)).toList();
    Set<Integer> sides = new HashSet<>();
    arrays.forEach(array -> sides.addAll(sides(loop, predecessors.get(array), inside)));
    boolean downwards = sides.contains(-1);
    if (arrays.isEmpty()
        || sides.contains(null)
        || downwards
            && (sides.contains(1) || inside.stream().anyMatch(ShiftsInPlace::hasEffects))) {
      super.loop(loop);
      return;
    }
    List<Scalar> initial = new ArrayList<>(replaced(loop.initial()));
    arrays.forEach(array -> initial.set(loop.carried().indexOf(array), predecessors.get(array)));
    Type type = loop.index().type();
    Local round = downwards ? new Local(type, "round") : loop.index();
    arrays.forEach(array -> replace(predecessors.get(array), array));
    out.loop(
        round,
        loop.count(),
        loop.carried(),
        initial,
        () -> {
          if (downwards) {
            replace(
                loop.index(),
                out.apply(
                    BinaryOperator.SUBTRACT, type, new Constant(type, loop.count() - 1L), round));
          }
          return emit(loop.body());
        });
    arrays.forEach(array -> replace(predecessors.get(array), predecessors.get(array)));
  }

  /** Each round sets just its own element, and nothing reads the old array after the loop. */
  private boolean isCandidate(Statement.Loop loop, Local array, List<Statement> inside) {
    int position = loop.carried().indexOf(array);
    Statement lastReader = lastReaders.get(predecessors.get(array));
    return loop.initial().get(position) instanceof Undefined
        && inside.stream().anyMatch(statement -> statement == lastReader)
        && definitions.get(loop.body().yields().get(position)) instanceof Statement.Assign update
        && update.operands().subList(0, 2).equals(List.of(array, loop.index()));
  }

  /** Where the loop reads an array: before its index (-1), at it, after it, or anywhere (null). */
  private List<Integer> sides(Statement.Loop loop, Local array, List<Statement> inside) {
    List<Integer> sides = new ArrayList<>();
    for (Statement statement : inside) {
      if (statement.arms().stream().anyMatch(arm -> arm.yields().contains(array))) {
        sides.add(null);
      }
      if (statement.operands().contains(array)) {
        boolean isRead =
            statement instanceof Statement.Assign read && !ArrayTypes.isArray(read.target());
        sides.add(isRead ? side(statement.operands().get(1), loop) : null);
      }
    }
    if (loop.body().yields().contains(array)) {
      sides.add(null);
    }
    return sides;
  }

  private Integer side(Scalar index, Statement.Loop loop) {
    if (index == loop.index()) {
      return 0;
    }
    if (!(definitions.get(index) instanceof Statement.Assign assign)) {
      return null;
    }
    Object operator = ((Apply) assign.value()).operator();
    List<Scalar> operands = assign.operands();
    if (operator == Special.CLAMP) {
      return side(operands.get(0), loop);
    }
    boolean steps =
        (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)
            && operands.get(0) == loop.index()
            && operands.get(1) instanceof Constant step
            && step.bits() > 0
            && step.bits() <= loop.count()
            && Widths.declared((Type.Primitive) step.type())
                .contains(Range.of(-step.bits(), step.bits() + loop.count()));
    return steps ? Integer.valueOf(operator == BinaryOperator.ADD ? 1 : -1) : null;
  }

  private static boolean hasEffects(Statement statement) {
    return statement instanceof Statement.Invoke
        || statement instanceof Statement.Call call && call.callee().hasEffects;
  }
}
