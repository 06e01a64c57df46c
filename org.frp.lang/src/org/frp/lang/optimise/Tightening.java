package org.frp.lang.optimise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.optimise.Statement.Arm;
import org.frp.lang.optimise.Term.Constant;
import org.frp.lang.optimise.Term.Local;

/**
 * Emits the routines again in the light of their ranges. What has one value becomes a constant,
 * arms that cannot be taken go, operations lose their guards, and cells shrink.
 */
final class Tightening {
  private final RangeWalk ranges;
  private final Emitter out = new Emitter();
  private final CheapArithmetic arithmetic;
  private final Map<Term, Term> replacements = new IdentityHashMap<>();

  private Tightening(RangeWalk ranges) {
    this.ranges = ranges;
    arithmetic = new CheapArithmetic(out, ranges.widths);
  }

  static void tighten(Code code) {
    RangeWalk ranges = RangeAnalysis.of(code);
    for (Routine routine : code.routines()) {
      Tightening pass = new Tightening(ranges);
      pass.out.finish(routine, routine.body.origin(), pass.emit(routine.body));
    }
    ranges.stored.forEach(
        (slot, range) -> {
          if (slot instanceof Place.Cell cell) {
            cell.shrinkTo(range);
          }
        });
  }

  private List<Term> emit(Arm arm) {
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
    Term.Apply apply = (Term.Apply) assign.value();
    List<Range> known = ranges.operandsOf(assign);
    List<Term> operands = new ArrayList<>(replaced(apply.operands()));
    for (int i = 0; known != null && i < operands.size(); i++) {
      operands.set(i, constantOr(operands.get(i), known.get(i)));
    }
    replace(
        assign.target(),
        arithmetic.emit(new Term.Apply(apply.meaning(), operands, apply.type()), known));
  }

  private void emit(Statement.Branch branch) {
    List<Term> values =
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

  private void replace(Local old, Term value) {
    replacements.put(old, value);
    if (value instanceof Local local && local.name == null) {
      local.name = old.name;
      local.origin = old.origin;
    }
  }

  private List<Term> replaced(List<Term> atoms) {
    return atoms.stream().map(this::replaced).toList();
  }

  private Term replaced(Term atom) {
    return atom instanceof Local local
        ? constantOr(replacements.getOrDefault(local, local), ranges.of(local))
        : atom;
  }

  private Term constantOr(Term term, Range range) {
    return range != null
            && range.isSingle()
            && ranges.widths.of(term.type()).guaranteed().contains(range)
        ? new Constant(term.type(), range.low().longValue())
        : term;
  }
}
