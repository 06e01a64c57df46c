package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Comparisons;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/** A branch whose arms have been printed, as an {@code if} or a {@code switch}. */
record BranchCode(ScalarCode terms, Branch branch, List<CBlock> bodies) {
  void addTo(CBlock block) {
    Scalar subject = branch.subject();
    int last = bodies.size() - 1;
    if (bodies.stream().allMatch(CBlock::isEmpty)) {
      block.add("(void)(" + terms.code(subject) + ");");
    } else if (subject.type().equals(Type.BOOL)) {
      addIf(block, subject, bodies.get(0), bodies.get(1));
    } else {
      List<Integer> tested =
          IntStream.range(0, last)
              .filter(i -> !bodies.get(i).isEmpty() || !bodies.get(last).isEmpty())
              .boxed()
              .toList();
      if (tested.size() == 1 && isPlainTest(branch.arms().get(tested.get(0)))) {
        Constant label = branch.arms().get(tested.get(0)).labels().get(0);
        Scalar test = new Scalar.Apply(BinaryOperator.EQUAL, List.of(subject, label), Type.BOOL);
        addIf(block, test, bodies.get(tested.get(0)), bodies.get(last));
      } else {
        block.addSwitch(terms.code(subject), cases(tested));
      }
    }
  }

  /** States stay cases, so that they look alike in every machine. */
  private static boolean isPlainTest(Arm arm) {
    return arm.labels().size() == 1 && arm.origin().equals(Origin.NONE);
  }

  private void addIf(CBlock block, Scalar test, CBlock whenTrue, CBlock whenFalse) {
    boolean isNegated = test instanceof Scalar.Apply apply && apply.operator() == UnaryOperator.NOT;
    boolean wouldChain = whenTrue.isOneIf() && !whenFalse.isEmpty() && !whenFalse.isOneIf();
    if (whenTrue.isEmpty() || isNegated && wouldChain) {
      block.addIf(condition(Comparisons.negation(test)), whenFalse, whenTrue);
    } else {
      block.addIf(condition(test), whenTrue, whenFalse);
    }
  }

  private CBlock.Condition condition(Scalar test) {
    boolean isLoose =
        test instanceof Scalar.Apply apply
            && (apply.operator() == Special.OR || apply.operator() == Special.CHOOSE);
    return new CBlock.Condition(terms.code(test), isLoose);
  }

  private List<CBlock.Case> cases(List<Integer> tested) {
    List<CBlock.Case> cases = new ArrayList<>();
    tested.forEach(i -> cases.add(option(i, labels(branch.arms().get(i).labels()))));
    int last = bodies.size() - 1;
    if (!bodies.get(last).isEmpty()) {
      // Without a default, C would test for this case too.
      List<String> labels = new ArrayList<>(labels(lastConstructors()));
      labels.add("default:");
      cases.add(option(last, List.of(String.join(" ", labels))));
    }
    return cases;
  }

  /** Those that the last arm says it is for, or else the only one that is left. */
  private List<Constant> lastConstructors() {
    List<Arm> arms = branch.arms();
    if (!(branch.subject().type() instanceof Type.Data type)) {
      return List.of();
    }
    Set<Long> taken = new HashSet<>();
    arms.subList(0, arms.size() - 1)
        .forEach(arm -> arm.labels().forEach(label -> taken.add(label.bits())));
    List<Constant> labels = arms.get(arms.size() - 1).labels();
    if (labels.isEmpty() && taken.size() == type.constructors().size() - 1) {
      labels = IntStream.rangeClosed(0, taken.size()).mapToObj(i -> new Constant(type, i)).toList();
    }
    return labels.stream().filter(label -> !taken.contains(label.bits())).toList();
  }

  private List<String> labels(List<Constant> values) {
    return values.stream().map(value -> "case " + terms.code(value) + ":").toList();
  }

  private CBlock.Case option(int arm, List<String> labels) {
    Origin origin = branch.arms().get(arm).origin();
    return new CBlock.Case(
        labels, origin.equals(Origin.NONE) ? "" : CText.comment(origin), bodies.get(arm));
  }
}
