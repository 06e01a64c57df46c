package org.frp.lang.scalar;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement.Arm;

/** Emits a routine again. A pass overrides what it does otherwise than before. */
public abstract class Rewriting {
  protected final Emitter out;
  private final Map<Scalar, Scalar> replacements = new IdentityHashMap<>();

  protected Rewriting(AssumedSizes assumed) {
    out = new Emitter(assumed);
  }

  public final void rewrite(Routine routine) {
    out.finish(routine, routine.body.origin(), emit(routine.body));
  }

  protected void assign(Statement.Assign assign) {
    Apply apply = (Apply) assign.value();
    replace(
        assign.target(),
        out.apply(
            apply.operator(), apply.type(), replaced(apply.operands()).toArray(Scalar[]::new)));
  }

  protected void branch(Statement.Branch branch) {
    List<Scalar> values =
        out.branch(
            replaced(branch.subject()),
            branch.arms().stream()
                .map(arm -> new Emitter.Case(arm.labels(), arm.origin(), () -> emit(arm)))
                .toList());
    for (int i = 0; i < values.size(); i++) {
      replace(branch.results().get(i), values.get(i));
    }
  }

  protected void loop(Statement.Loop loop) {
    out.loop(
        loop.index(),
        loop.count(),
        loop.carried(),
        replaced(loop.initial()),
        () -> emit(loop.body()));
  }

  /** What stands for an atom of the old routine. */
  protected Scalar replaced(Scalar atom) {
    return replacements.getOrDefault(atom, atom);
  }

  protected final List<Scalar> replaced(List<Scalar> atoms) {
    return atoms.stream().map(this::replaced).toList();
  }

  /** Returns what the arm yields. */
  protected List<Scalar> emit(Arm arm) {
    arm.body().forEach(this::emit);
    return replaced(arm.yields());
  }

  protected final void emit(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      assign(assign);
    } else if (statement instanceof Statement.Branch branch) {
      branch(branch);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Store store) {
      out.store(store.place(), replaced(store.value()));
    } else if (statement instanceof Statement.Call call) {
      out.add(new Statement.Call(call.callee(), replaced(call.arguments()), call.results()));
    } else if (statement instanceof Statement.Invoke invoke) {
      out.add(invoke.withTerms(this::replaced));
    } else {
      out.add(statement);
    }
  }

  protected final void replace(Local old, Scalar value) {
    replacements.put(old, value);
    inheritName(old, value);
  }

  protected static void inheritName(Local old, Scalar value) {
    if (value instanceof Local local && local.name == null) {
      local.name = old.name;
      if (old.name != null || local.hint == null) {
        local.hint = old.hint;
        local.origin = old.origin;
      }
    }
  }
}
