package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/** A match that only picks constants needs no {@code switch} if they follow a simple rule. */
record ConstantChoices(Emitter out, RangeWalk ranges, Scalar subject, List<Arm> arms) {
  /** The results, or null if one of them follows no rule. */
  List<Scalar> emit() {
    if (subject.type().equals(Type.BOOL)
        || subject instanceof Constant
        || !Widths.covers(subject.type())
        || arms.size() < 2
        || !arms.stream().allMatch(ConstantChoices::picksConstants)) {
      return null;
    }
    List<Supplier<Scalar>> rules = new ArrayList<>();
    for (int i = 0; i < arms.get(0).yields().size(); i++) {
      int result = i;
      List<Constant> picks = arms.stream().map(arm -> (Constant) arm.yields().get(result)).toList();
      rules.add(picks.get(0).type().equals(Type.BOOL) ? comparison(picks) : successor(picks));
    }
    return rules.contains(null) ? null : rules.stream().map(Supplier::get).toList();
  }

  private static boolean picksConstants(Arm arm) {
    return arm.body().isEmpty() && arm.yields().stream().allMatch(Constant.class::isInstance);
  }

  /** A truth that differs for one value of the subject. */
  private Supplier<Scalar> comparison(List<Constant> picks) {
    for (Constant truth : List.of(Constant.TRUE, Constant.FALSE)) {
      int odd = picks.indexOf(truth);
      Constant label = odd >= 0 && odd == picks.lastIndexOf(truth) ? labelOf(odd) : null;
      if (label != null) {
        var test = truth.equals(Constant.TRUE) ? BinaryOperator.EQUAL : BinaryOperator.NOT_EQUAL;
        return () -> out.apply(test, Type.BOOL, subject, label);
      }
    }
    return null;
  }

  /** The next constructor or number, for all values but one. */
  private Supplier<Scalar> successor(List<Constant> picks) {
    Type type = subject.type();
    if (picks.size() < 3 || !picks.get(0).type().equals(type)) {
      return null;
    }
    int[] odd = IntStream.range(0, picks.size()).filter(i -> !follows(picks.get(i), i)).toArray();
    if (odd.length != 1 || labelOf(odd[0]) == null) {
      return null;
    }
    Constant one = new Constant(type instanceof Type.Data ? Type.INT : type, 1);
    return () ->
        out.choose(
                out.equal(subject, labelOf(odd[0])),
                () -> List.of(picks.get(odd[0])),
                () -> List.of(out.apply(Scalar.Special.PLAIN_ADD, type, subject, one)))
            .get(0);
  }

  private boolean follows(Constant pick, int arm) {
    return labelOf(arm) != null
        && ranges.widths.of(pick).equals(Range.of(labelOf(arm).integer().add(BigInteger.ONE)));
  }

  /** The only value that leads into an arm, or null. */
  private Constant labelOf(int arm) {
    return ranges.constant(subject.type(), ranges.leadingTo(arms.get(arm)));
  }
}
