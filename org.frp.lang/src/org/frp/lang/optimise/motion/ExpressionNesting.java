package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Comparisons;
import org.frp.lang.scalar.Folding;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/**
 * The last pass: puts each nameless local that is read once back into its expression, for the
 * reader's sake.
 */
public final class ExpressionNesting {
  /** The most operands and operators in one expression. */
  private static final int LARGEST = 14;

  private final Uses uses;
  private final Map<Scalar, Scalar> inlined = new IdentityHashMap<>();

  private ExpressionNesting(Arm body) {
    uses = new Uses(body);
  }

  public static Arm restore(Arm body) {
    return new ExpressionNesting(body).rebuild(body);
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement original : arm.body()) {
      Statement statement = rebuild(original);
      if (statement instanceof Statement.Assign assign
          && assign.target().name == null
          && uses.canMove(assign.target(), readsArray(assign.value()))
          && size(assign.value()) <= LARGEST) {
        inlined.put(assign.target(), assign.value());
      } else {
        body.add(statement);
      }
    }
    return arm.with(body, expand(arm.yields()));
  }

  private Statement rebuild(Statement statement) {
    if (statement instanceof Statement.Assign assign && assign.value() instanceof Apply apply) {
      List<Scalar> operands = expand(apply.operands());
      return new Statement.Assign(
          assign.target(),
          apply.operator() == UnaryOperator.NOT
              ? negation(operands.get(0))
              : new Apply(apply.operator(), operands, apply.type()));
    } else if (statement instanceof Statement.Load load && !(load.place() instanceof Lvalue.Cell)) {

      return new Statement.Assign(
          load.target(), new Scalar.Content(expand(load.place()), load.target().type()));
    } else if (statement instanceof Statement.Store store) {
      return new Statement.Store(expand(store.place()), expand(store.value()));
    } else if (statement instanceof Statement.Loop loop) {
      return loop.with(expand(loop.initial()), rebuild(loop.body()));
    } else if (statement instanceof Statement.Call call) {
      return new Statement.Call(call.callee(), expand(call.arguments()), call.results());
    } else if (statement instanceof Statement.Invoke invoke) {
      return invoke.withTerms(this::expand);
    }
    return statement instanceof Statement.Branch branch ? rebuildBranch(branch) : statement;
  }

  private Statement rebuildBranch(Statement.Branch branch) {
    Scalar subject = expand(branch.subject());
    List<Arm> arms = branch.arms().stream().map(this::rebuild).toList();
    if (subject.type().equals(Type.BOOL)
        && branch.results().isEmpty()
        && arms.get(0).body().isEmpty()) {
      return new Statement.Branch(
          negation(subject),
          List.of(
              arms.get(0).with(arms.get(1).body(), List.of()),
              arms.get(1).with(List.of(), List.of())),
          List.of());
    }
    if (!subject.type().equals(Type.BOOL)
        || branch.results().size() != 1
        || arms.stream().anyMatch(arm -> !arm.body().isEmpty())) {
      return new Statement.Branch(subject, arms, branch.results());
    }
    Local result = branch.results().get(0);
    Scalar whenTrue = arms.get(0).yields().get(0);
    Scalar whenFalse = arms.get(1).yields().get(0);
    Apply value =
        whenFalse.equals(Constant.FALSE)
            ? new Apply(Special.AND, List.of(subject, whenTrue), Type.BOOL)
            : whenTrue.equals(Constant.TRUE)
                ? new Apply(Special.OR, List.of(subject, whenFalse), Type.BOOL)
                : new Apply(Special.CHOOSE, List.of(subject, whenTrue, whenFalse), result.type());
    return new Statement.Assign(result, Folding.simplify(value));
  }

  private static Scalar negation(Scalar truth) {
    if (truth instanceof Apply apply) {
      if (apply.operator() == UnaryOperator.NOT) {
        return apply.operands().get(0);
      } else if (apply.operator() instanceof BinaryOperator operator
          && operator.isComparison()
          && Widths.covers(apply.operands().get(0).type())) {
        return new Apply(Comparisons.opposite(operator), apply.operands(), Type.BOOL);
      }
    }
    return new Apply(UnaryOperator.NOT, List.of(truth), Type.BOOL);
  }

  private List<Scalar> expand(List<Scalar> atoms) {
    return atoms.stream().map(this::expand).toList();
  }

  private Scalar expand(Scalar atom) {
    return inlined.getOrDefault(atom, atom);
  }

  /** The indices further in are those of loops. */
  private Lvalue expand(Lvalue place) {
    return place instanceof Lvalue.Element element
        ? new Lvalue.Element(element.whole(), expand(element.index()))
        : place;
  }

  /** Nothing writes a table, or a buffer once it has been read. */
  private static boolean readsArray(Scalar term) {
    return term instanceof Scalar.Content content
            && (content.place().root() instanceof Lvalue.Cell
                || content.place().root() instanceof Lvalue.Scratch)
        || parts(term).stream().anyMatch(ExpressionNesting::readsArray);
  }

  private static int size(Scalar term) {
    return 1 + parts(term).stream().mapToInt(ExpressionNesting::size).sum();
  }

  private static List<Scalar> parts(Scalar term) {
    return term instanceof Apply apply
        ? apply.operands()
        : term instanceof Scalar.Content content ? content.place().indices() : List.of();
  }
}
