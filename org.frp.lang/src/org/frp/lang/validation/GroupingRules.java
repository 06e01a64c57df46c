package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Precedence;
import org.frp.lang.scoping.Scopes;

/** A chain of operators groups in one way, and in the way that its writer can have meant. */
final class GroupingRules extends Rule {
  private static final Set<String> BITWISE = Set.of("&", "|", "^");
  private static final Set<String> COMPARISONS = Set.of("<", ">", "<=", ">=", "==", "!=", "/=");
  private static final Set<String> LOGICAL = Set.of("&&", "||");

  GroupingRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    file.all(Operation.class).forEach(this::check);
  }

  private void check(Operation operation) {
    Precedence grouped = Precedence.of(operation);
    Infix mask = looseMask(grouped, operand -> false);
    boolean hasMask = operation.getOperators().stream().anyMatch(operator -> is(operator, BITWISE));
    Infix onBools = mask == null && hasMask ? looseMask(grouped, this::isBool) : null;
    Infix power = onReal(operation);
    if (power != null) {
      reporter.error(
          power,
          Codes.TYPE_MISMATCH,
          "^ is exclusive or, and takes whole numbers; for a power, write pow(x, y), or x * x");
    } else if (onBools != null) {
      String symbol = Syntax.spelling(onBools);
      reporter.error(
          onBools,
          Codes.TYPE_MISMATCH,
          symbol
              + " takes whole numbers; for two Bools, write "
              + (symbol.equals("^") ? "!=" : symbol + symbol));
    } else if (mask != null) {
      reportMask(operation, mask);
    } else if (!grouped.conflicts().isEmpty()) {
      reportConflict(operation, grouped.conflicts().get(0));
    } else {
      Precedence.ambiguous(operation).ifPresent(this::reportOwnOperator);
    }
  }

  /** A bitwise operator that is applied to a comparison or a condition, and so to no number. */
  private static Infix looseMask(Precedence grouped, Predicate<Expression> isBool) {
    List<Infix> masks = new ArrayList<>();
    grouped.fold(
        isBool::test,
        (operator, leftIsBool, rightIsBool) -> {
          if (is(operator, BITWISE) && (leftIsBool || rightIsBool)) {
            masks.add(operator);
          }
          return is(operator, COMPARISONS) || is(operator, LOGICAL);
        });
    return masks.isEmpty() ? null : masks.get(0);
  }

  /** A {@code ^} beside a real. */
  private Infix onReal(Operation operation) {
    List<Expression> operands = operation.getOperands();
    for (int i = 0; i < operation.getOperators().size(); i++) {
      Infix operator = operation.getOperators().get(i);
      if (isXor(operator) && (isReal(operands.get(i)) || isReal(operands.get(i + 1)))) {
        return operator;
      }
    }
    return null;
  }

  static boolean isXor(Infix operator) {
    return is(operator, Set.of("^"));
  }

  private boolean isReal(Expression operand) {
    return operand instanceof RealLiteral
        || analysis.types().typeOf(operand) instanceof Type.Primitive number
            && number.representation().isReal();
  }

  private boolean isBool(Expression operand) {
    return Type.BOOL.equals(analysis.types().typeOf(operand));
  }

  private void reportMask(Operation operation, Infix mask) {
    List<Infix> operators = operation.getOperators();
    int first = operators.indexOf(mask);
    int last = first;
    while (first > 0 && isArithmetic(operators.get(first - 1))) {
      first--;
    }
    while (last + 1 < operators.size() && isArithmetic(operators.get(last + 1))) {
      last++;
    }
    String symbol = Syntax.spelling(mask);
    boolean joinsConditions =
        first > 0
            && last + 1 < operators.size()
            && is(operators.get(first - 1), COMPARISONS)
            && is(operators.get(last + 1), COMPARISONS);
    String logical = symbol.equals("^") ? "!= between them in parentheses" : symbol + symbol;
    reporter.error(
        mask,
        Codes.SYNTAX,
        symbol
            + " is applied after the comparison beside it; "
            + (joinsConditions ? "to join two conditions, write " + logical + ", or else " : "")
            + "put "
            + text(operation, first, last + 1)
            + " in parentheses");
  }

  private void reportConflict(Operation operation, Precedence.Conflict conflict) {
    String first = Syntax.spelling(conflict.first());
    String second = Syntax.spelling(conflict.second());
    String remedy = "add parentheses";
    if (is(conflict.first(), COMPARISONS) && first.matches("[<>].*") && second.matches("[<>].*")) {
      List<Infix> operators = operation.getOperators();
      String middle =
          text(
              operation,
              operators.indexOf(conflict.first()) + 1,
              operators.indexOf(conflict.second()));
      remedy = "write … " + first + " " + middle + " && " + middle + " " + second + " …";
    }
    reporter.error(
        conflict.second(),
        Codes.SYNTAX,
        first + " and " + second + " have one level and do not group; " + remedy);
  }

  private void reportOwnOperator(Infix operator) {
    String symbol = Syntax.spelling(operator);
    int level = Precedence.level(operator);
    reporter.warning(
        operator,
        Codes.DIALECT,
        "the program's own "
            + symbol
            + " has no infix line, so it "
            + (level < 0
                ? "binds loosest, as in Emfrp, and not as Std's " + symbol + " does"
                : "takes the level of Std's, " + level)
            + "; add parentheses, or a line such as infixl "
            + (level < 0 ? Scopes.fixity(file, symbol).getLevel() : level)
            + " "
            + symbol);
  }

  /** The part of a chain from one operand to another. */
  private static String text(Operation operation, int first, int last) {
    StringBuilder text = new StringBuilder(Syntax.text(operation.getOperands().get(first)));
    for (int i = first; i < last; i++) {
      text.append(' ').append(Syntax.text(operation.getOperators().get(i)));
      text.append(' ').append(Syntax.text(operation.getOperands().get(i + 1)));
    }
    return text.toString();
  }

  private static boolean isArithmetic(Infix operator) {
    return !is(operator, COMPARISONS) && !is(operator, LOGICAL);
  }

  private static boolean is(Infix operator, Set<String> symbols) {
    return isStandard(operator)
        && symbols.contains(Syntax.target(operator).getName().replace(".", ""));
  }

  static boolean isStandard(EObject use) {
    Named function = Syntax.target(use);
    return function != null && LoadedFile.of(function).isBuiltIn();
  }
}
