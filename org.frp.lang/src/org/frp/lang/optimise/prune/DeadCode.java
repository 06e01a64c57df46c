package org.frp.lang.optimise.prune;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.scalar.DependenceGraph;
import org.frp.lang.scalar.Lvalue;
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
        code.ports());
  }

  private List<Statement> sweep(Arm arm) {
    return arm.body().stream()
        .filter(this::isLive)
        .map(statement -> statement instanceof Statement.Branch branch ? sweep(branch) : statement)
        .toList();
  }

  private Statement sweep(Statement.Branch branch) {
    List<Integer> kept =
        IntStream.range(0, branch.results().size())
            .filter(i -> live.contains(branch.results().get(i)))
            .boxed()
            .toList();
    return new Statement.Branch(
        branch.subject(),
        branch.arms().stream()
            .map(arm -> arm.with(sweep(arm), kept.stream().map(arm.yields()::get).toList()))
            .toList(),
        kept.stream().map(branch.results()::get).toList());
  }

  private boolean isLive(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return live.contains(assign.target());
    } else if (statement instanceof Statement.Load load) {
      return live.contains(load.target());
    } else if (statement instanceof Statement.Store store) {
      return !(store.place() instanceof Lvalue.Cell) || live.contains(store.place());
    }
    return statement instanceof Statement.Invoke
        || statement instanceof Statement.Declare
        || live.contains(statement);
  }
}
