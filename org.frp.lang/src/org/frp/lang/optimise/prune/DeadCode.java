package org.frp.lang.optimise.prune;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.scalar.DependenceGraph;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/** Removes the nodes, last values and functions that no effect depends on. */
public final class DeadCode {
  private final Set<Object> live;

  private DeadCode(ScalarProgram code) {
    live =
        new DependenceGraph(code).neededBy(List.of(code.start(), code.powerUp(), code.iterate()));
  }

  public static ScalarProgram remove(ScalarProgram code) {
    DeadCode pass = new DeadCode(code);
    code.routines()
        .forEach(
            routine ->
                routine.body = routine.body.with(pass.sweep(routine.body), routine.body.yields()));
    code.memory().retain(pass.live::contains);
    return new ScalarProgram(
        code.functions().stream().filter(pass.live::contains).toList(),
        code.start(),
        code.powerUp(),
        code.iterate(),
        code.memory(),
        code.ports(),
        code.assumed());
  }

  private List<Statement> sweep(Arm arm) {
    return arm.body().stream().filter(this::isLive).map(this::sweep).toList();
  }

  private Statement sweep(Statement statement) {
    if (statement.arms().isEmpty()) {
      return statement;
    }
    List<Integer> kept =
        IntStream.range(0, statement.results().size())
            .filter(i -> live.contains(statement.results().get(i)))
            .boxed()
            .toList();
    List<Arm> arms =
        statement.arms().stream()
            .map(arm -> arm.with(sweep(arm), only(kept, arm.yields())))
            .toList();
    List<Local> results = only(kept, statement.results());
    return statement instanceof Statement.Loop loop
        ? new Statement.Loop(
            loop.index(), loop.count(), results, only(kept, loop.initial()), arms.get(0))
        : new Statement.Branch(((Statement.Branch) statement).subject(), arms, results);
  }

  private static <T> List<T> only(List<Integer> kept, List<T> all) {
    return kept.stream().map(all::get).toList();
  }

  private boolean isLive(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return live.contains(assign.target());
    } else if (statement instanceof Statement.Load load) {
      return live.contains(load.target());
    } else if (statement instanceof Statement.Store store) {
      return store.place().root() instanceof Lvalue.Buffer || live.contains(store.place().root());
    } else if (statement instanceof Statement.Reserve reserve) {
      return live.contains(reserve.array());
    }
    return statement instanceof Statement.Invoke
        || statement instanceof Statement.Declare
        || statement instanceof Statement.Remark
        || live.contains(statement);
  }
}
