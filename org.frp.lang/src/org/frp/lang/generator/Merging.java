package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Reads;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/**
 * Spares the copies where arms meet: a local that an arm yields lives in the variable of the
 * branch's result, and that variable starts with the value that most arms would copy into it.
 */
final class Merging {
  /** How far into nested branches a common value is looked for. */
  private static final int DEEPEST_SEARCH = 4;

  /**
   * The variable of C that an arm leaves a value in.
   *
   * @param owner the local that it was declared for
   * @param holds what it has when the arm starts, or null
   * @param isRead whether the arm may read that value there, so that only its end may change it
   */
  record Target(Local owner, Scalar holds, boolean isRead) {}

  /** The local is the statement's result at that position. */
  private record Definition(Arm arm, Statement statement, int position) {}

  private final Reads reads;
  private final CNames names;
  private final Map<Scalar, Definition> definitions = new IdentityHashMap<>();
  private final Map<Scalar, Target> merged = new IdentityHashMap<>();

  Merging(Routine routine, Reads reads, CNames names) {
    this.reads = reads;
    this.names = names;
    survey(routine.body);
  }

  private void survey(Arm arm) {
    for (Statement statement : arm.body()) {
      List<Local> results =
          statement instanceof Statement.Load load ? List.of(load.target()) : statement.results();
      for (int i = 0; i < results.size() && !(statement instanceof Statement.Call); i++) {
        definitions.put(results.get(i), new Definition(arm, statement, i));
      }
      statement.arms().forEach(this::survey);
    }
  }

  /** Call it before the arm is printed. A local goes to the target of its own name, if any. */
  void plan(Arm arm, List<Target> targets) {
    for (boolean namesakes : List.of(true, false)) {
      for (int i = 0; i < targets.size(); i++) {
        Target target = targets.get(i);
        if (arm.yields().get(i) instanceof Local local
            && namesakes == Objects.equals(local.name, target.owner().name)
            && fits(local, arm, target)) {
          merged.putIfAbsent(local, target);
        }
      }
    }
  }

  /** Where a local that is about to be defined lives; null if it needs a variable of its own. */
  Target targetOf(Local local) {
    return merged.remove(local);
  }

  private boolean fits(Local local, Arm arm, Target target) {
    Definition definition = definitions.get(local);
    if (definition == null || definition.arm() != arm) {
      return false;
    }
    boolean isOnlyYielded = reads.of(local) == 1;
    if (target.isRead()) {
      Statement last = arm.body().get(arm.body().size() - 1);
      return isOnlyYielded && definition.statement() == last && !(last instanceof Statement.Loop);
    }
    return isOnlyYielded
        || (local.name == null || local.name.equals(target.owner().name))
            && names.localType(local).equals(names.localType(target.owner()));
  }

  /** The value that a result had best start with, among those at hand; null if none saves lines. */
  Scalar start(Branch branch, int result, Predicate<Scalar> isAtHand) {
    List<Scalar> values = new ArrayList<>();
    collect(branch, result, values, DEEPEST_SEARCH);
    Map<Scalar, Integer> counts = new LinkedHashMap<>();
    values.stream().filter(isAtHand).forEach(value -> counts.merge(value, 1, Integer::sum));
    if (counts.isEmpty()) {
      return null;
    }
    var commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    if (commonest.getValue() > 1) {
      return commonest.getKey();
    }
    if (branch.subject().type().equals(Type.BOOL)) {
      for (Arm arm : List.of(branch.arms().get(1), branch.arms().get(0))) {
        if (arm.body().isEmpty() && arm.yields().stream().allMatch(isAtHand)) {
          return arm.yields().get(result);
        }
      }
    }
    return null;
  }

  private void collect(Branch branch, int result, List<Scalar> values, int depth) {
    for (Arm arm : branch.arms()) {
      Scalar value = arm.yields().get(result);
      Definition definition = definitions.get(value);
      if (depth > 0
          && definition != null
          && definition.arm() == arm
          && definition.statement() instanceof Branch inner) {
        collect(inner, definition.position(), values, depth - 1);
      } else {
        values.add(value);
      }
    }
  }
}
