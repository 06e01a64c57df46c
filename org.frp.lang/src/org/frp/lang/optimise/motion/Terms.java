package org.frp.lang.optimise.motion;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Content;
import org.frp.lang.scalar.Statement;

/** Puts terms in the place of locals. */
record Terms(Map<Scalar, Scalar> replacements) {
  static List<Scalar> partsOf(Scalar term) {
    return term instanceof Apply apply
        ? apply.operands()
        : term instanceof Content content ? content.place().indices() : List.of();
  }

  /** In what the statement reads itself, leaving out its arms. */
  Statement replaceIn(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return new Statement.Assign(assign.target(), replaceIn(assign.value()));
    } else if (statement instanceof Statement.Load load) {
      return new Statement.Load(load.target(), replaceIn(load.place()));
    } else if (statement instanceof Statement.Store store) {
      return new Statement.Store(replaceIn(store.place()), replaceIn(store.value()));
    } else if (statement instanceof Statement.Loop loop) {
      return loop.with(replaceIn(loop.initial()), loop.body());
    } else if (statement instanceof Statement.Call call) {
      return new Statement.Call(call.callee(), replaceIn(call.arguments()), call.results());
    } else if (statement instanceof Statement.Branch branch) {
      return new Statement.Branch(replaceIn(branch.subject()), branch.arms(), branch.results());
    }
    UnaryOperator<Scalar> change = this::replaceIn;
    return statement instanceof Statement.Invoke invoke ? invoke.withTerms(change) : statement;
  }

  List<Scalar> replaceIn(List<Scalar> terms) {
    return terms.stream().map(this::replaceIn).toList();
  }

  Scalar replaceIn(Scalar term) {
    if (term instanceof Apply apply) {
      return new Apply(apply.operator(), replaceIn(apply.operands()), apply.type());
    } else if (term instanceof Content content) {
      return new Content(replaceIn(content.place()), content.type());
    }
    return replacements.getOrDefault(term, term);
  }

  /** The indices further in are those of loops. */
  private Lvalue replaceIn(Lvalue place) {
    return place instanceof Lvalue.Element element
        ? new Lvalue.Element(element.whole(), replaceIn(element.index()))
        : place;
  }
}
