package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/**
 * Emits the routines again in the light of their ranges. What has one value becomes a constant,
 * arms that cannot be taken go, operations lose their guards, and cells shrink.
 */
public final class Tightening {
  private final RangeWalk ranges;
  private final Emitter out = new Emitter();
  private final CheapArithmetic arithmetic;
  private final Map<Scalar, Scalar> replacements = new IdentityHashMap<>();

  private Tightening(RangeWalk ranges) {
    this.ranges = ranges;
    arithmetic = new CheapArithmetic(out, ranges.widths);
  }

  public static void tighten(ScalarProgram code) {
    RangeWalk ranges = RangeAnalysis.of(code);
    for (Routine routine : code.routines()) {
      Tightening pass = new Tightening(ranges);
      pass.out.finish(routine, routine.body.origin(), pass.emit(routine.body));
    }
    ranges.stored.forEach(
        (slot, range) -> {
          if (slot instanceof Lvalue.Cell cell) {
            cell.shrinkTo(range);
          }
        });
  }

  private List<Scalar> emit(Arm arm) {
    arm.body().forEach(this::emit);
    return replaced(arm.yields());
  }

  private void emit(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      emit(assign);
    } else if (statement instanceof Statement.Branch branch) {
      emit(branch);
    } else if (statement instanceof Statement.Store store) {
      out.store(store.place(), replaced(store.value()));
    } else if (statement instanceof Statement.Call call) {
      out.add(new Statement.Call(call.callee(), replaced(call.arguments()), call.results()));
    } else if (statement instanceof Statement.Invoke invoke) {
      out.add(invoke.withTerms(this::replaced));
    } else {
      out.add(statement);
    }
  }

  private void emit(Statement.Assign assign) {
    if (replaced(assign.target()) instanceof Constant) {
      return;
    }
    Scalar.Apply apply = (Scalar.Apply) assign.value();
    List<Range> known = ranges.operandsOf(assign);
    List<Scalar> operands = new ArrayList<>(replaced(apply.operands()));
    for (int i = 0; known != null && i < operands.size(); i++) {
      operands.set(i, constantOr(operands.get(i), known.get(i)));
    }
    replace(
        assign.target(),
        arithmetic.emit(new Scalar.Apply(apply.meaning(), operands, apply.type()), known));
  }

  private void emit(Statement.Branch branch) {
    List<Scalar> values =
        out.branch(
            replaced(branch.subject()),
            branch.arms().stream()
                .filter(ranges::reaches)
                .map(arm -> new Emitter.Case(arm.labels(), arm.origin(), () -> emit(arm)))
                .toList());
    for (int i = 0; i < values.size(); i++) {
      replace(branch.results().get(i), values.get(i));
    }
  }

  private void replace(Local old, Scalar value) {
    replacements.put(old, value);
    if (value instanceof Local local && local.name == null) {
      local.name = old.name;
      local.origin = old.origin;
    }
  }

  private List<Scalar> replaced(List<Scalar> atoms) {
    return atoms.stream().map(this::replaced).toList();
  }

  private Scalar replaced(Scalar atom) {
    return atom instanceof Local local
        ? constantOr(replacements.getOrDefault(local, local), ranges.of(local))
        : atom;
  }

  private Scalar constantOr(Scalar term, Range range) {
    return range != null
            && range.isSingle()
            && ranges.widths.of(term.type()).guaranteed().contains(range)
        ? new Constant(term.type(), range.low().longValue())
        : term;
  }
}
