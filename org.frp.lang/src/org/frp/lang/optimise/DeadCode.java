package org.frp.lang.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.optimise.Statement.Arm;

/** Removes the nodes, last values and functions that no effect depends on. */
final class DeadCode {
  /** From a local, a cell, a branch, a call or a routine, to what it needs. */
  private final Map<Object, List<Object>> needs = new IdentityHashMap<>();

  private final Set<Object> live = Collections.newSetFromMap(new IdentityHashMap<>());

  private DeadCode() {}

  static Code remove(Code code) {
    DeadCode pass = new DeadCode();
    for (Routine routine : code.routines()) {
      pass.link(routine, routine.body.yields());
      pass.survey(routine.body, routine, routine);
    }
    pass.mark(List.of(code.start(), code.powerUp(), code.iterate()));
    code.routines()
        .forEach(
            routine ->
                routine.body = routine.body.with(pass.sweep(routine.body), routine.body.yields()));
    code.memory().retain(pass.live::contains);
    return new Code(
        code.functions().stream().filter(pass.live::contains).toList(),
        code.start(),
        code.powerUp(),
        code.iterate(),
        code.memory(),
        code.ports());
  }

  /** {@code guard} is the innermost branch around the arm, or the routine. */
  private void survey(Arm arm, Object guard, Routine routine) {
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Assign assign) {
        link(assign.target(), ((Term.Apply) assign.value()).operands());
      } else if (statement instanceof Statement.Load load) {
        link(load.target(), List.of(load.place()));
      } else if (statement instanceof Statement.Store store) {
        link(
            store.place() instanceof Place.Cell cell ? cell : routine,
            List.of(store.value(), guard));
      } else if (statement instanceof Statement.Invoke invoke) {
        link(routine, invoke.arguments());
        link(routine, List.of(guard));
      } else if (statement instanceof Statement.Call call) {
        link(call, call.arguments());
        link(call, List.of(call.callee(), guard));
        call.results().forEach(result -> link(result, List.of(call)));
        link(routine, call.callee().hasEffects ? List.of(call) : List.of());
      } else if (statement instanceof Statement.Branch branch) {
        link(branch, List.of(branch.subject(), guard));
        for (Arm inner : branch.arms()) {
          IntStream.range(0, inner.yields().size())
              .forEach(i -> link(branch.results().get(i), List.of(branch, inner.yields().get(i))));
          survey(inner, branch, routine);
        }
      }
    }
  }

  private void link(Object needer, List<?> needed) {
    needs.computeIfAbsent(needer, key -> new ArrayList<>()).addAll(needed);
  }

  private void mark(List<Object> roots) {
    Deque<Object> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (live.add(next)) {
        pending.addAll(needs.getOrDefault(next, List.of()));
      }
    }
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
      return !(store.place() instanceof Place.Cell) || live.contains(store.place());
    }
    return statement instanceof Statement.Invoke
        || statement instanceof Statement.Declare
        || live.contains(statement);
  }
}
