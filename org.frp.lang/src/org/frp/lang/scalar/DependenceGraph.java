package org.frp.lang.scalar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.scalar.Statement.Arm;

/** What each local, cell, branch, call and routine needs, for its value or to be reached. */
public final class DependenceGraph {
  /** The guard of what no branch is around. */
  private static final Object ALWAYS = new Object();

  private final Map<Object, List<Object>> needs = new IdentityHashMap<>();

  public DependenceGraph(ScalarProgram code) {
    for (Routine routine : code.routines()) {
      link(routine, routine.body.yields());
      survey(routine.body, ALWAYS, routine);
    }
  }

  /** The roots, and all that they need. */
  public Set<Object> neededBy(List<Object> roots) {
    return closure(roots, needs);
  }

  /** The roots, and all that needs them. */
  public Set<Object> dependingOn(List<Object> roots) {
    Map<Object, List<Object>> users = new IdentityHashMap<>();
    needs.forEach(
        (user, needed) ->
            needed.forEach(
                each -> users.computeIfAbsent(each, key -> new ArrayList<>()).add(user)));
    return closure(roots, users);
  }

  /** {@code guard} is the innermost branch or loop around the arm. */
  private void survey(Arm arm, Object guard, Routine routine) {
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Assign assign) {
        link(assign.target(), ((Scalar.Apply) assign.value()).operands());
      } else if (statement instanceof Statement.Load load) {
        link(load.target(), List.of(load.place().root()));
        link(load.target(), load.operands());
      } else if (statement instanceof Statement.Store store) {
        Object changed =
            store.place().root() instanceof Lvalue.Buffer ? routine : store.place().root();
        link(changed, store.operands());
        link(changed, List.of(guard));
      } else if (statement instanceof Statement.Loop loop) {
        link(loop, List.of(guard));
        loop.forEachValue((carried, value) -> link(carried, List.of(loop, value)));
        survey(loop.body(), loop, routine);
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
    List<Object> known = needs.computeIfAbsent(needer, key -> new ArrayList<>(needed.size()));
    for (int i = 0; i < needed.size(); i++) {
      if (!(needed.get(i) instanceof Scalar.Constant)) {
        known.add(needed.get(i));
      }
    }
  }

  private static Set<Object> closure(List<Object> roots, Map<Object, List<Object>> edges) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>(edges.size()));
    Deque<Object> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (found.add(next)) {
        edges.getOrDefault(next, List.of()).forEach(pending::push);
      }
    }
    return found;
  }
}
