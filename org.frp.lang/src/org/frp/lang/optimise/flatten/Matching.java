package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Folding;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * Turns a match into branches. Arms that each test one and the same scalar become one branch on it,
 * and others a chain of tests, in which no arm's code is repeated. Every scalar has a value, so
 * tests need no order.
 */
final class Matching {
  /** A scalar must have a value. */
  private record Test(Scalar scalar, Constant value) {}

  /** What a pattern asks of a value, and what it names. */
  private record Reading(List<Test> tests, Map<Variable, List<Scalar>> names) {}

  private final Emitter out;
  private final Splitting scalars;
  private final PartialEvaluation evaluation;

  Matching(Emitter out, Splitting scalars, PartialEvaluation evaluation) {
    this.out = out;
    this.scalars = scalars;
    this.evaluation = evaluation;
  }

  List<Scalar> match(List<Scalar> subject, List<Expr.Arm> arms) {
    List<List<Reading>> readings =
        arms.stream()
            .map(
                arm ->
                    arm.patterns().stream()
                        .map(
                            pattern -> {
                              Reading reading =
                                  new Reading(new ArrayList<>(), new LinkedHashMap<>());
                              read(pattern, subject, reading);
                              return reading;
                            })
                        .toList())
            .toList();
    Scalar key = commonScalar(readings.subList(0, readings.size() - 1));
    return key == null ? chain(arms, readings, 0) : table(key, arms, readings);
  }

  private static Scalar commonScalar(List<List<Reading>> readings) {
    List<Reading> all = readings.stream().flatMap(List::stream).toList();
    if (all.size() < 2 || all.stream().anyMatch(reading -> reading.tests().size() != 1)) {
      return null;
    }
    Scalar key = all.get(0).tests().get(0).scalar();
    boolean switchable = !Folding.isReal(key.type()) && !key.type().equals(Type.BOOL);
    return switchable
            && all.stream().allMatch(reading -> reading.tests().get(0).scalar().equals(key))
        ? key
        : null;
  }

  private List<Scalar> table(Scalar key, List<Expr.Arm> arms, List<List<Reading>> readings) {
    Set<Constant> taken = new HashSet<>();
    List<Emitter.Case> cases = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      boolean last = i == arms.size() - 1;
      List<Constant> labels =
          last
              ? List.of()
              : readings.get(i).stream()
                  .map(reading -> reading.tests().get(0).value())
                  .filter(taken::add)
                  .toList();
      int index = i;
      if (last || !labels.isEmpty()) {
        cases.add(
            new Emitter.Case(
                labels, Origin.NONE, () -> enter(arms.get(index), readings.get(index))));
      }
    }
    return out.branch(key, cases);
  }

  private List<Scalar> chain(List<Expr.Arm> arms, List<List<Reading>> readings, int index) {
    Supplier<List<Scalar>> taken = () -> enter(arms.get(index), readings.get(index));
    return index == arms.size() - 1
        ? taken.get()
        : out.choose(
            readings.get(index).stream().map(this::holds).reduce(Constant.FALSE, out::or),
            taken,
            () -> chain(arms, readings, index + 1));
  }

  private List<Scalar> enter(Expr.Arm arm, List<Reading> alternatives) {
    for (Variable name : alternatives.get(0).names().keySet()) {
      List<Scalar> value = alternatives.get(alternatives.size() - 1).names().get(name);
      for (int i = alternatives.size() - 2; i >= 0; i--) {
        Reading reading = alternatives.get(i);
        List<Scalar> otherwise = value;
        value = out.choose(holds(reading), () -> reading.names().get(name), () -> otherwise);
      }
      evaluation.bind(name, value, Origin.NONE);
    }
    return evaluation.evaluate(arm.body());
  }

  private Scalar holds(Reading reading) {
    return reading.tests().stream()
        .map(test -> out.equal(test.scalar(), test.value()))
        .reduce(Constant.TRUE, out::and);
  }

  private void read(Pattern pattern, List<Scalar> value, Reading reading) {
    if (pattern instanceof Pattern.Bind bind) {
      reading.names().put(bind.variable(), value);
      read(bind.inner(), value, reading);
    } else if (pattern instanceof Pattern.Literal literal) {
      reading
          .tests()
          .add(new Test(value.get(0), (Constant) evaluation.evaluate(literal.value()).get(0)));
    } else if (pattern instanceof Pattern.Constructed constructed) {
      Type.Data type = constructed.type();
      if (Splitting.hasTag(type)) {
        reading.tests().add(new Test(value.get(0), new Constant(type, constructed.constructor())));
      }
      for (int i = 0; i < constructed.fields().size(); i++) {
        read(
            constructed.fields().get(i),
            scalars.field(value, type, constructed.constructor(), i),
            reading);
      }
    }
  }
}
