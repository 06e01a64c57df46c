package org.frp.lang.optimise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.optimise.Term.Constant;

/**
 * Turns a match into branches. Arms that each test one and the same scalar become one branch on it,
 * and others a chain of tests, in which no arm's code is repeated. Every scalar has a value, so
 * tests need no order.
 */
final class Matching {
  /** A scalar must have a value. */
  private record Test(Term scalar, Constant value) {}

  /** What a pattern asks of a value, and what it names. */
  private record Reading(List<Test> tests, Map<Variable, List<Term>> names) {}

  private final Emitter out;
  private final Scalars scalars;
  private final Evaluation evaluation;

  Matching(Emitter out, Scalars scalars, Evaluation evaluation) {
    this.out = out;
    this.scalars = scalars;
    this.evaluation = evaluation;
  }

  List<Term> match(List<Term> subject, List<Expr.Arm> arms) {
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
    Term key = commonScalar(readings.subList(0, readings.size() - 1));
    return key == null ? chain(arms, readings, 0) : table(key, arms, readings);
  }

  private static Term commonScalar(List<List<Reading>> readings) {
    List<Reading> all = readings.stream().flatMap(List::stream).toList();
    if (all.size() < 2 || all.stream().anyMatch(reading -> reading.tests().size() != 1)) {
      return null;
    }
    Term key = all.get(0).tests().get(0).scalar();
    boolean switchable = !Folding.isReal(key.type()) && !key.type().equals(Type.BOOL);
    return switchable
            && all.stream().allMatch(reading -> reading.tests().get(0).scalar().equals(key))
        ? key
        : null;
  }

  private List<Term> table(Term key, List<Expr.Arm> arms, List<List<Reading>> readings) {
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

  private List<Term> chain(List<Expr.Arm> arms, List<List<Reading>> readings, int index) {
    Supplier<List<Term>> taken = () -> enter(arms.get(index), readings.get(index));
    return index == arms.size() - 1
        ? taken.get()
        : out.choose(
            readings.get(index).stream().map(this::holds).reduce(Constant.FALSE, out::or),
            taken,
            () -> chain(arms, readings, index + 1));
  }

  private List<Term> enter(Expr.Arm arm, List<Reading> alternatives) {
    for (Variable name : alternatives.get(0).names().keySet()) {
      List<Term> value = alternatives.get(alternatives.size() - 1).names().get(name);
      for (int i = alternatives.size() - 2; i >= 0; i--) {
        Reading reading = alternatives.get(i);
        List<Term> otherwise = value;
        value = out.choose(holds(reading), () -> reading.names().get(name), () -> otherwise);
      }
      evaluation.bind(name, value, Origin.NONE);
    }
    return evaluation.evaluate(arm.body());
  }

  private Term holds(Reading reading) {
    return reading.tests().stream()
        .map(test -> out.equal(test.scalar(), test.value()))
        .reduce(Constant.TRUE, out::and);
  }

  private void read(Pattern pattern, List<Term> value, Reading reading) {
    if (pattern instanceof Pattern.Bind bind) {
      reading.names().put(bind.variable(), value);
      read(bind.inner(), value, reading);
    } else if (pattern instanceof Pattern.Literal literal) {
      reading
          .tests()
          .add(new Test(value.get(0), (Constant) evaluation.evaluate(literal.value()).get(0)));
    } else if (pattern instanceof Pattern.Constructed constructed) {
      Type.Data type = constructed.type();
      if (Scalars.hasTag(type)) {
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

  /**
   * The fields of the constructors that a value does not have are always zero, so scalars compare
   * one by one.
   */
  Term equal(List<Term> left, List<Term> right) {
    return IntStream.range(0, left.size())
        .mapToObj(i -> out.equal(left.get(i), right.get(i)))
        .reduce(Constant.TRUE, out::and);
  }
}
