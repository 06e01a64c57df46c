package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/** Makes one {@code if} of two on the same condition, as when two nodes change at one event. */
public final class BranchMerging {
  private final Area memory;

  /** The branches that this pass has made, whose arms it may add to. */
  private final Set<Statement> joined = Collections.newSetFromMap(new IdentityHashMap<>());

  private BranchMerging(Area memory) {
    this.memory = memory;
  }

  public static Arm merge(Arm body, Area memory) {
    return new BranchMerging(memory).rebuild(body);
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : arm.body()) {
      if (!isPlainIf(statement) || !mergeInto(body, (Branch) statement)) {
        body.add(statement);
      }
    }
    body.replaceAll(statement -> statement.withArms(this::rebuild));
    return arm.with(body, arm.yields());
  }

  private static boolean isPlainIf(Statement statement) {
    return statement instanceof Branch branch
        && branch.subject().type().equals(Type.BOOL)
        && branch.results().isEmpty();
  }

  /** Either the second moves up to the first, or the first down to the second. */
  private boolean mergeInto(List<Statement> body, Branch second) {
    for (int i = body.size() - 1; i >= Math.max(0, body.size() - Footprint.NEAR); i--) {
      if (isPlainIf(body.get(i))
          && body.get(i) instanceof Branch first
          && first.subject() == second.subject()) {
        List<Statement> between = body.subList(i + 1, body.size());
        boolean movesDown = commutes(first, between);
        if (!movesDown && !commutes(second, between)) {
          return false;
        }
        join(body, i, second, movesDown);
        return true;
      }
    }
    return false;
  }

  private void join(List<Statement> body, int at, Branch second, boolean movesDown) {
    Branch both = (Branch) body.remove(at);
    Statement lower = body.size() > at ? takeRemark(body, body.size()) : null;
    int place = at;
    if (!joined.contains(both)) {
      Statement upper = takeRemark(body, at);
      place -= upper == null ? 0 : 1;
      Branch first = both;
      both = (Branch) first.withArms(arm -> arm.with(new ArrayList<>(), List.of()));
      joined.add(both);
      append(both, first, upper);
    }
    append(both, second, lower);
    body.add(movesDown ? body.size() : place, both);
  }

  /** Removes and returns the remark just before a position; null if there is none. */
  private static Statement takeRemark(List<Statement> body, int position) {
    return position > 0 && body.get(position - 1) instanceof Statement.Remark
        ? body.remove(position - 1)
        : null;
  }

  private static void append(Branch target, Branch source, Statement remark) {
    for (int i = 0; i < target.arms().size(); i++) {
      List<Statement> body = target.arms().get(i).body();
      List<Statement> added = source.arms().get(i).body();
      if (remark != null && !added.isEmpty()) {
        body.add(remark);
      }
      body.addAll(added);
    }
  }

  private boolean commutes(Statement moved, List<Statement> between) {
    return between.stream().allMatch(new Footprint(moved, memory)::commutesWith);
  }
}
