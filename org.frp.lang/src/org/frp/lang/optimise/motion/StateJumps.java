package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/**
 * Where an iteration is nothing but a branch on the state, ends each way through it with a jump to
 * the arm that the next iteration will take. A C compiler then keeps no state at all, and sees
 * which values each state needs. It would not find these jumps reliably by itself.
 */
public final class StateJumps {
  private final Lvalue state;

  /** For each state that an arm lists, the one that names that arm. */
  private final Map<Constant, Constant> entries = new HashMap<>();

  private final Set<Constant> targets = new HashSet<>();

  private StateJumps(Lvalue state, Branch paths) {
    this.state = state;
    for (Arm arm : paths.arms()) {
      arm.labels().forEach(label -> entries.put(label, arm.labels().get(0)));
    }
  }

  public static void add(Routine iterate) {
    List<Statement> body = iterate.body.body();
    if (body.size() == 1
        && body.get(0) instanceof Branch paths
        && paths.subject() instanceof Scalar.Content tag
        && paths.arms().stream().noneMatch(arm -> arm.labels().isEmpty())) {
      StateJumps pass = new StateJumps(tag.place(), paths);
      Statement jumping = paths.withArms(pass::withJumps);
      iterate.body = iterate.body.with(List.of(jumping.withArms(pass::withEntry)), List.of());
    }
  }

  private Arm withEntry(Arm path) {
    Constant label = path.labels().get(0);
    List<Statement> body = new ArrayList<>(path.body());
    if (targets.contains(label)) {
      body.add(0, new Statement.Entry(label));
    }
    return path.with(body, List.of());
  }

  /** What has not jumped by the end of a path has remained in its state. */
  private Arm withJumps(Arm path) {
    if (!changesStateOnlyLast(path)) {
      return path;
    }
    List<Statement> body = new ArrayList<>(withTransitions(path).body());
    if (mayRemain(path)) {
      body.add(jump(path.labels().get(0)));
    }
    return path.with(body, List.of());
  }

  private Arm withTransitions(Arm arm) {
    List<Statement> body = new ArrayList<>(arm.body());
    Scalar target = targetOf(arm);
    if (target != null) {
      body.add(jump(entries.get(target)));
    } else if (!body.isEmpty()) {
      body.add(body.remove(body.size() - 1).withArms(this::withTransitions));
    }
    return arm.with(body, arm.yields());
  }

  private Statement jump(Constant entry) {
    targets.add(entry);
    return new Statement.Jump(entry);
  }

  /** Whether each store of the state is of a known one, and no branch on the way has a sequel. */
  private boolean changesStateOnlyLast(Arm arm) {
    Scalar target = targetOf(arm);
    if (target != null && !entries.containsKey(target)) {
      return false;
    }
    for (int i = 0; i < arm.body().size(); i++) {
      Statement statement = arm.body().get(i);
      boolean isLast = i == arm.body().size() - 1 && target == null && statement instanceof Branch;
      if (!statement.arms().stream()
          .allMatch(inner -> isLast ? changesStateOnlyLast(inner) : keepsState(inner))) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsState(Arm arm) {
    return targetOf(arm) == null
        && arm.body().stream()
            .allMatch(statement -> statement.arms().stream().allMatch(this::keepsState));
  }

  private boolean mayRemain(Arm arm) {
    List<Statement> body = arm.body();
    return targetOf(arm) == null
        && (body.isEmpty()
            || !(body.get(body.size() - 1) instanceof Branch last)
            || last.arms().stream().anyMatch(this::mayRemain));
  }

  /** The last value that the arm itself stores as the state, or null. */
  private Scalar targetOf(Arm arm) {
    Scalar target = null;
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Store store && store.place() == state) {
        target = store.value();
      }
    }
    return target;
  }
}
