package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.frp.lang.ir.Origin;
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

/** Puts each nameless local that is read once back into its expression, for the reader's sake. */
public final class ExpressionNesting {
  /** The most operands and operators in one expression. */
  private static final int LARGEST = 14;

  private final Uses uses;
  private final Terms inlined = new Terms(new IdentityHashMap<>());

  private ExpressionNesting(Arm body) {
    uses = new Uses(body);
  }

  public static Arm restore(Arm body) {
    return new ExpressionNesting(body).rebuild(body);
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement original : arm.body()) {
      Statement statement =
          original instanceof Statement.Branch branch
              ? rebuildBranch(branch, body)
              : rebuild(original);
      if (statement instanceof Statement.Assign assign
          && assign.target().name == null
          && canNest(assign)) {
        inlined.replacements().put(assign.target(), assign.value());
      } else {
        body.add(statement);
      }
    }
    return arm.with(body, inlined.replaceIn(arm.yields()));
  }

  private boolean canNest(Statement.Assign assign) {
    return uses.canMove(assign.target(), readsArray(assign.value()), readsPort(assign.value()))
        && size(assign.value()) <= LARGEST;
  }

  private Statement rebuild(Statement original) {
    Statement statement = inlined.replaceIn(original).withArms(this::rebuild);
    if (statement instanceof Statement.Assign assign
        && assign.value() instanceof Apply apply
        && apply.operator() == UnaryOperator.NOT) {
      return new Statement.Assign(assign.target(), Comparisons.negation(apply.operands().get(0)));
    } else if (statement instanceof Statement.Load load && !(load.place() instanceof Lvalue.Cell)) {
      return new Statement.Assign(
          load.target(), new Scalar.Content(load.place(), load.target().type()));
    }
    return statement;
  }

  /**
   * Empties the arms of a choice between truths, if each holds just the definition of what it
   * yields, so that it needs no flag. A plain test goes {@code before} it and keeps its name.
   */
  private List<Arm> emptied(List<Arm> arms, List<Statement> before) {
    if (!arms.stream().allMatch(arm -> arm.body().isEmpty() || onlyDefinesItsResult(arm))) {
      return arms;
    }
    List<Arm> emptied = new ArrayList<>();
    for (Arm arm : arms) {
      List<Scalar> yields = arm.yields();
      for (Statement statement : arm.body()) {
        Scalar value = ((Statement.Assign) statement).value();
        if (statement.results().get(0).origin != Origin.NONE && isPlainTest(value)) {
          before.add(statement);
        } else {
          yields = List.of(value);
        }
      }
      emptied.add(arm.with(List.of(), yields));
    }
    return emptied;
  }

  private boolean onlyDefinesItsResult(Arm arm) {
    return arm.body().size() == 1
        && arm.body().get(0) instanceof Statement.Assign assign
        && assign.target() == arm.yields().get(0)
        && canNest(assign);
  }

  /** It costs next to nothing, and is safe whatever the conditions around it say. */
  private static boolean isPlainTest(Scalar term) {
    return term instanceof Apply apply
        ? apply.type().equals(Type.BOOL)
            && apply.operands().stream().allMatch(ExpressionNesting::isPlainTest)
        : !(term instanceof Scalar.Content) && Widths.covers(term.type());
  }

  private Statement rebuildBranch(Statement.Branch branch, List<Statement> before) {
    Scalar subject = inlined.replaceIn(branch.subject());
    List<Arm> arms = branch.arms().stream().map(this::rebuild).toList();
    if (subject.type().equals(Type.BOOL)
        && branch.results().isEmpty()
        && arms.get(0).body().isEmpty()) {
      return new Statement.Branch(
          Comparisons.negation(subject),
          List.of(
              arms.get(0).with(arms.get(1).body(), List.of()),
              arms.get(1).with(List.of(), List.of())),
          List.of());
    }
    boolean isChoice = subject.type().equals(Type.BOOL) && branch.results().size() == 1;
    if (isChoice && branch.results().get(0).type().equals(Type.BOOL)) {
      arms = emptied(arms, before);
    }
    if (!isChoice || arms.stream().anyMatch(arm -> !arm.body().isEmpty())) {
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

  /** The client may keep the pointers that it got, and change an input whenever it has control. */
  private static boolean readsPort(Scalar term) {
    return term instanceof Scalar.Content content
            && content.place().root() instanceof Lvalue.Buffer buffer
            && buffer.isPort
        || Terms.partsOf(term).stream().anyMatch(ExpressionNesting::readsPort);
  }

  /** The program writes no table, and no buffer once it has been read. */
  private static boolean readsArray(Scalar term) {
    return term instanceof Scalar.Content content
            && (content.place().root() instanceof Lvalue.Cell
                || content.place().root() instanceof Lvalue.Scratch)
        || Terms.partsOf(term).stream().anyMatch(ExpressionNesting::readsArray);
  }

  private static int size(Scalar term) {
    return 1 + Terms.partsOf(term).stream().mapToInt(ExpressionNesting::size).sum();
  }
}
