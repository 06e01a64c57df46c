package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Folding;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Rewriting;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/** Copies a computation for one path, and folds what is known on that path. */
final class Specialisation extends Rewriting {
  private final RangeWalk ranges;
  private final LocalRanges facts;
  private final Map<Local, Scalar> inputs;

  /** Folding such constants might tie the code to one chip's sizes, so they are left alone. */
  private boolean meetsOpenConstants;

  Specialisation(RangeWalk ranges, AssumedSizes assumed, Map<Local, Scalar> inputs) {
    super(assumed);
    this.ranges = ranges;
    this.inputs = inputs;
    facts = ranges.facts;
  }

  /** What is left to do, and the results; or null if the statement should not be copied here. */
  Arm copy(Statement statement) {
    emit(statement);
    List<Scalar> results = replaced(List.<Scalar>copyOf(statement.results()));
    Arm copy = out.finish(new Routine(null), Origin.NONE, results).body;
    boolean isNeeded =
        copy.body().stream().anyMatch(each -> each.results().stream().anyMatch(results::contains));
    return meetsOpenConstants ? null : isNeeded ? copy : copy.with(List.of(), results);
  }

  @Override
  protected Scalar replaced(Scalar atom) {
    Scalar value = inputs.containsKey(atom) ? inputs.get(atom) : super.replaced(atom);
    Constant truth =
        value.type().equals(Type.BOOL) ? ranges.constant(Type.BOOL, facts.range(value)) : null;
    return truth == null ? value : truth;
  }

  @Override
  protected void assign(Statement.Assign assign) {
    Apply old = (Apply) assign.value();
    Apply apply =
        facts.withoutStep(new Apply(old.operator(), replaced(old.operands()), old.type()));
    Scalar value =
        Widths.covers(apply.type()) ? ranges.constant(apply.type(), facts.range(apply)) : null;
    if (value == null && apply.operands().stream().allMatch(Constant.class::isInstance)) {
      meetsOpenConstants = true;
      value = assign.target();
    }
    if (value == null) {
      value = Folding.simplify(new Apply(apply.meaning(), apply.operands(), apply.type()));
    }
    if (value instanceof Apply) {
      value = out.apply(apply.operator(), apply.type(), apply.operands().toArray(Scalar[]::new));
      if (facts.isNew(value)) {
        facts.define((Local) value, apply);
      }
    }
    rename(assign.target(), value);
  }

  @Override
  protected void branch(Statement.Branch branch) {
    Scalar subject = replaced(branch.subject());
    List<Emitter.Case> cases = new ArrayList<>();
    for (Arm arm : branch.arms()) {
      Range values = facts.leadingTo(arm, branch.arms(), subject);
      if (values == null || !values.isEmpty()) {
        cases.add(
            new Emitter.Case(
                arm.labels(),
                arm.origin(),
                () -> facts.assuming(subject, values, () -> emit(arm))));
      }
    }
    List<Scalar> values = out.branch(subject, cases);
    for (int i = 0; i < values.size(); i++) {
      facts.defineLike(values.get(i), branch.results().get(i));
      rename(branch.results().get(i), values.get(i));
    }
  }

  /** An input that merely passes through keeps its own name, or its lack of one. */
  private void rename(Local old, Scalar value) {
    if (inputs.containsValue(value)) {
      inputs.put(old, value);
    } else {
      replace(old, value);
    }
  }
}
