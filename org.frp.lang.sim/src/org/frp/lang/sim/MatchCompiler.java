package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Variable;

/** Compiles a match as it is written: each pattern is tried in turn. */
final class MatchCompiler {
  private final Layout layout;
  private final ExpressionCompiler expressions;

  /** Runs {@code body} if every test gives 1. Binding a name is a test that always does. */
  private record Alternative(Computation[] tests, Computation body) {
    boolean matches(long[] slots) {
      for (Computation test : tests) {
        if (test.run(slots) == 0) {
          return false;
        }
      }
      return true;
    }
  }

  MatchCompiler(Layout layout, ExpressionCompiler expressions) {
    this.layout = layout;
    this.expressions = expressions;
  }

  Computation compile(Expr.Match match, ExpressionCompiler.Results results) {
    SlotRange subject = layout.allocate(match.subject().type());
    Action evaluate = expressions.store(subject, match.subject());
    Alternative[] alternatives =
        match.arms().stream()
            .flatMap(arm -> alternatives(arm, subject, results).stream())
            .toArray(Alternative[]::new);
    return slots -> {
      evaluate.run(slots);
      for (Alternative alternative : alternatives) {
        if (alternative.matches(slots)) {
          return alternative.body().run(slots);
        }
      }
      throw new IllegalStateException("no arm matches " + subject.read(slots, layout));
    };
  }

  private List<Alternative> alternatives(
      Expr.Arm arm, SlotRange subject, ExpressionCompiler.Results results) {
    Map<Variable, SlotRange> bound = new IdentityHashMap<>();
    List<Computation[]> patterns = new ArrayList<>();
    for (Pattern pattern : arm.patterns()) {
      List<Computation> tests = new ArrayList<>();
      addTests(pattern, subject, bound, tests);
      patterns.add(tests.toArray(Computation[]::new));
    }
    Computation body = results.compile(arm.body());
    return patterns.stream().map(tests -> new Alternative(tests, body)).toList();
  }

  private void addTests(
      Pattern pattern, SlotRange value, Map<Variable, SlotRange> bound, List<Computation> tests) {
    if (pattern instanceof Pattern.Bind bind) {
      addTests(bind.inner(), value, bound, tests);
      Action copy = bound.computeIfAbsent(bind.variable(), expressions::declare).copyFrom(value);
      tests.add(
          slots -> {
            copy.run(slots);
            return 1;
          });
    } else if (pattern instanceof Pattern.Literal literal) {
      tests.add(
          Arithmetic.binary(
              BinaryOperator.EQUAL,
              Arithmetic.representation(value.type()),
              value.load(),
              expressions.compile(literal.value())));
    } else if (pattern instanceof Pattern.Constructed constructed) {
      int at = value.index();
      int constructor = constructed.constructor();
      tests.add(slots -> slots[at] == constructor ? 1 : 0);
      List<SlotRange> fields = layout.fields(constructed.type(), constructor);
      for (int i = 0; i < fields.size(); i++) {
        addTests(constructed.fields().get(i), fields.get(i).within(value), bound, tests);
      }
    }
  }
}
