package org.frp.lang.optimise.share;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Origin;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Computation;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Rewriting;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/**
 * States often define a node alike. The arms that do become one arm, which computes the node and
 * only then tells them apart.
 */
public final class CommonHeads extends Rewriting {
  private static final int LARGEST = 200;

  /** The operations that must be saved to be worth a second test of the subject. */
  private static final int WORTHWHILE = 6;

  /** The statements that compute the same, in the arms with the given numbers. */
  private record Twins(int size, List<Statement> statements, Set<Integer> arms) {}

  /** Arms by their numbers, in order, and what they share, each after what it needs. */
  private record Group(List<Integer> arms, List<Twins> shared) {}

  private final Map<Statement, List<Group>> plans;

  private CommonHeads(Map<Statement, List<Group>> plans, AssumedSizes assumed) {
    super(assumed);
    this.plans = plans;
  }

  public static void share(ScalarProgram code) {
    for (Routine routine : code.routines()) {
      Map<Statement, List<Group>> plans = new IdentityHashMap<>();
      routine.body.forEachStatement(
          statement -> {
            if (statement instanceof Branch branch) {
              List<Group> groups = group(twinsIn(branch));
              if (!groups.isEmpty()) {
                plans.put(branch, groups);
              }
            }
          });
      if (!plans.isEmpty()) {
        new CommonHeads(plans, code.assumed()).rewrite(routine);
      }
    }
  }

  private static List<Twins> twinsIn(Branch branch) {
    if (branch.arms().stream().filter(arm -> !arm.body().isEmpty()).count() < 2) {
      return List.of();
    }
    Map<List<Object>, Twins> byShape = new LinkedHashMap<>();
    Map<Object, Object> firstTwins = new IdentityHashMap<>();
    for (int arm = 0; arm < branch.arms().size(); arm++) {
      for (Statement statement : branch.arms().get(arm).body()) {
        Computation computation = Computation.of(statement, LARGEST).orElse(null);
        if (computation != null) {
          Twins twins =
              byShape.computeIfAbsent(
                  computation.shape.stream().map(at -> firstTwins.getOrDefault(at, at)).toList(),
                  shape -> new Twins(computation.size(), new ArrayList<>(), new LinkedHashSet<>()));
          twins.statements().add(statement);
          twins.arms().add(arm);
          for (int i = 0; i < statement.results().size(); i++) {
            firstTwins.put(statement.results().get(i), twins.statements().get(0).results().get(i));
          }
        }
      }
    }
    return byShape.values().stream().filter(twins -> twins.arms().size() > 1).toList();
  }

  /** The sets of arms that save the most come first, and an arm joins one group at most. */
  private static List<Group> group(List<Twins> all) {
    Map<Set<Integer>, Integer> savings = new LinkedHashMap<>();
    Map<Integer, List<Twins>> byArm = new HashMap<>();
    for (Twins twins : all) {
      savings.merge(twins.arms(), twins.size() * (twins.arms().size() - 1), Integer::sum);
      twins.arms().forEach(arm -> byArm.computeIfAbsent(arm, key -> new ArrayList<>()).add(twins));
    }
    List<Group> groups = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (var entry :
        savings.entrySet().stream()
            .filter(each -> each.getValue() >= WORTHWHILE)
            .sorted(Comparator.comparing(each -> -each.getValue()))
            .toList()) {
      List<Integer> arms = List.copyOf(entry.getKey());
      if (Collections.disjoint(taken, arms)) {
        taken.addAll(arms);
        groups.add(
            new Group(
                arms,
                byArm.get(arms.get(0)).stream()
                    .filter(twins -> twins.arms().containsAll(arms))
                    .toList()));
      }
    }
    return groups;
  }

  @Override
  protected void branch(Branch branch) {
    if (!plans.containsKey(branch)) {
      super.branch(branch);
      return;
    }
    // A group stands where its last arm did, as the last arm of all takes the other values.
    List<Emitter.Case> cases = new ArrayList<>();
    branch.arms().forEach(arm -> cases.add(caseOf(arm)));
    for (Group group : plans.get(branch)) {
      group.arms().forEach(arm -> cases.set(arm, null));
      cases.set(
          group.arms().get(group.arms().size() - 1),
          new Emitter.Case(
              group.arms().stream()
                  .flatMap(arm -> branch.arms().get(arm).labels().stream())
                  .toList(),
              Origin.NONE,
              () -> emit(group, branch)));
    }
    cases.removeIf(each -> each == null);
    List<Scalar> values = out.branch(replaced(branch.subject()), cases);
    for (int i = 0; i < values.size(); i++) {
      replace(branch.results().get(i), values.get(i));
    }
  }

  private List<Scalar> emit(Group group, Branch branch) {
    List<Arm> arms = group.arms().stream().map(branch.arms()::get).toList();
    Set<Statement> own = Collections.newSetFromMap(new IdentityHashMap<>());
    arms.forEach(arm -> own.addAll(arm.body()));
    for (Twins twins : group.shared()) {
      List<Statement> copies = twins.statements().stream().filter(own::remove).toList();
      emit(copies.get(0));
      for (Statement copy : copies) {
        for (int i = 0; i < copy.results().size(); i++) {
          replace(copy.results().get(i), replaced(copies.get(0).results().get(i)));
        }
      }
    }
    return out.branch(
        replaced(branch.subject()),
        arms.stream()
            .map(arm -> arm.with(arm.body().stream().filter(own::contains).toList(), arm.yields()))
            .map(this::caseOf)
            .toList());
  }

  private Emitter.Case caseOf(Arm arm) {
    return new Emitter.Case(arm.labels(), arm.origin(), () -> emit(arm));
  }
}
