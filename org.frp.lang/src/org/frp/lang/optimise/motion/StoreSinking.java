package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/**
 * Most nodes keep their last value until some event. Where one arm alone changes a cell, its store
 * moves into that arm, so the other iterations write nothing.
 */
public final class StoreSinking {
  /** How many branches deep the arm is looked for. */
  private static final int DEEPEST = 4;

  /** Where a branch's result comes from. */
  private record Source(Branch branch, int index, List<Statement> around) {}

  /** An arm's body, and a value that is known at its end. */
  private record Leaf(List<Statement> body, Scalar value) {}

  private final Map<Scalar, Source> sources = new IdentityHashMap<>();

  /** The local that a cell was loaded into, as long as nothing may have been stored since. */
  private final Map<Lvalue, Scalar> loaded = new IdentityHashMap<>();

  private StoreSinking() {}

  public static Arm sink(Arm body) {
    return new StoreSinking().rebuild(body);
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : arm.body()) {
      if (statement instanceof Branch original) {
        Branch branch =
            new Branch(
                original.subject(),
                original.arms().stream().map(this::rebuild).toList(),
                original.results());
        for (int i = 0; i < branch.results().size(); i++) {
          sources.put(branch.results().get(i), new Source(branch, i, body));
        }
        body.add(branch);
      } else if (statement instanceof Statement.Store store) {
        place(store, body);
      } else {
        if (statement instanceof Statement.Load load && load.place() instanceof Lvalue.Cell) {
          loaded.put(load.place(), load.target());
        }
        body.add(statement);
      }
    }
    return arm.with(body, arm.yields());
  }

  private void place(Statement.Store store, List<Statement> body) {
    Scalar present = loaded.remove(store.place());
    Leaf leaf = new Leaf(body, store.value());
    if (leaf.value() == present) {
      return;
    }
    for (int depth = 0; present != null && depth < DEEPEST; depth++) {
      Source source = sources.get(leaf.value());
      if (source == null || source.around() != leaf.body()) {
        break;
      }
      List<Leaf> changing =
          source.branch().arms().stream()
              .map(arm -> new Leaf(arm.body(), arm.yields().get(source.index())))
              .filter(inner -> inner.value() != present)
              .limit(2)
              .toList();
      if (changing.size() != 1) {
        break;
      }
      leaf = changing.get(0);
    }
    leaf.body().add(new Statement.Store(store.place(), leaf.value()));
  }
}
