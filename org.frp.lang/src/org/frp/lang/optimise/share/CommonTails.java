package org.frp.lang.optimise.share;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Reads;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/**
 * Turns {@code if c then f(a) else f(b)} into {@code f(if c then a else b)}. What the arms no
 * longer need is left as dead code.
 */
public final class CommonTails {
  /** For fewer operations, the C stays as the program has it. */
  private static final int WORTHWHILE = 3;

  private final Reads reads;

  private CommonTails(Routine routine) {
    reads = new Reads(routine);
  }

  public static void share(ScalarProgram code) {
    code.routines().forEach(each -> each.body = new CommonTails(each).rebuild(each.body));
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : arm.body()) {
      Statement rebuilt = statement.withArms(this::rebuild);
      body.addAll(rebuilt instanceof Branch branch ? share(branch) : List.of(rebuilt));
    }
    return arm.with(body, arm.yields());
  }

  private List<Statement> share(Branch branch) {
    if (branch.results().isEmpty() || branch.arms().stream().anyMatch(a -> a.body().isEmpty())) {
      return List.of(branch);
    }
    Map<Scalar, Apply> movable = new IdentityHashMap<>();
    for (Arm arm : branch.arms()) {
      for (Statement statement : arm.body()) {
        if (statement instanceof Statement.Assign assign && reads.of(assign.target()) <= 1) {
          movable.put(assign.target(), (Apply) assign.value());
        }
      }
    }
    Deque<Statement> tail = new ArrayDeque<>();
    List<Local> results = new ArrayList<>(branch.results());
    List<List<Scalar>> yields = new ArrayList<>();
    branch.arms().forEach(arm -> yields.add(new ArrayList<>(arm.yields())));
    for (int i = results.size() - 1; i >= 0; i--) {
      peel(i, results, yields, movable, tail);
    }
    if (tail.size() * (yields.size() - 1) < WORTHWHILE) {
      return List.of(branch);
    }
    List<Arm> arms = new ArrayList<>();
    branch.arms().forEach(arm -> arms.add(arm.with(arm.body(), yields.get(arms.size()))));
    tail.addFirst(new Branch(branch.subject(), arms, results));
    return List.copyOf(tail);
  }

  /** Moves operations from the end of one result's computations to the front of the tail. */
  private static void peel(
      int result,
      List<Local> results,
      List<List<Scalar>> yields,
      Map<Scalar, Apply> movable,
      Deque<Statement> tail) {
    while (true) {
      List<Apply> lasts = yields.stream().map(arm -> movable.get(arm.get(result))).toList();
      int at = onlyDifference(lasts);
      if (at < 0) {
        return;
      }
      Apply first = lasts.get(0);
      List<Scalar> operands = new ArrayList<>(first.operands());
      Local chosen = new Local(operands.get(at).type(), ((Local) operands.get(at)).name);
      operands.set(at, chosen);
      tail.addFirst(
          new Statement.Assign(
              results.set(result, chosen), new Apply(first.operator(), operands, first.type())));
      for (int arm = 0; arm < yields.size(); arm++) {
        yields.get(arm).set(result, lasts.get(arm).operands().get(at));
      }
    }
  }

  /** The one operand in which operations differ, or -1. Constants are worth more where they are. */
  private static int onlyDifference(List<Apply> operations) {
    Apply first = operations.get(0);
    if (!operations.stream().allMatch(each -> each != null && isLike(each, first))) {
      return -1;
    }
    int[] differing =
        IntStream.range(0, first.operands().size())
            .filter(i -> operations.stream().map(a -> a.operands().get(i)).distinct().count() > 1)
            .toArray();
    return differing.length == 1
            && operations.stream().allMatch(a -> a.operands().get(differing[0]) instanceof Local)
        ? differing[0]
        : -1;
  }

  private static boolean isLike(Apply one, Apply other) {
    return one.operator().equals(other.operator())
        && one.operands().stream().noneMatch(ArrayTypes::isArray)
        && one.operands().stream()
            .map(Scalar::type)
            .toList()
            .equals(other.operands().stream().map(Scalar::type).toList());
  }
}
