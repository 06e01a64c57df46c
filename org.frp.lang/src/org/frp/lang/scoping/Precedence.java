package org.frp.lang.scoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Associativity;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Operation;
import org.frp.lang.parser.Syntax;

/**
 * Groups a flat chain of operators by their declarations.
 *
 * @param postfix the operands and the {@link Infix} operators, each operator after its two operands
 * @param conflicts the neighbours of one level that cannot be grouped, and were grouped to the left
 */
public record Precedence(List<EObject> postfix, List<Conflict> conflicts) {
  /** Two operators that need parentheses between them. */
  public record Conflict(Infix first, Infix second) {}

  private record Ranked(Infix operator, int level, Associativity associativity) {}

  private static final int UNDECLARED_LEVEL = -1;
  private static final int DEFAULT_LEVEL = 9;

  /** These are in the built-in {@code Std}, and not in Emfrp's. */
  private static final Set<String> BITWISE = Set.of("&", "|", "^", "<<", ">>");

  public static Precedence of(Operation operation) {
    return of(operation, false);
  }

  /**
   * The first operator of the program's own that has no level of its own and a namesake in {@code
   * Std}, if the chain groups one way with {@code Std}'s levels and another without.
   */
  public static Optional<Infix> ambiguous(Operation operation) {
    LoadedFile file = LoadedFile.of(operation);
    return operation.getOperators().stream()
        .filter(operator -> !rank(file, operator, false).equals(rank(file, operator, true)))
        .findFirst()
        .filter(operator -> !of(operation, false).postfix.equals(of(operation, true).postfix));
  }

  private static Precedence of(Operation operation, boolean otherReading) {
    LoadedFile file = LoadedFile.of(operation);
    List<Expression> operands = operation.getOperands();
    Precedence result =
        new Precedence(new ArrayList<>(List.of(operands.get(0))), new ArrayList<>());
    Deque<Ranked> waiting = new ArrayDeque<>();
    for (int i = 1; i < operands.size() && i <= operation.getOperators().size(); i++) {
      Ranked next = rank(file, operation.getOperators().get(i - 1), otherReading);
      while (!waiting.isEmpty() && result.groupsFirst(waiting.peek(), next)) {
        result.postfix.add(waiting.pop().operator());
      }
      waiting.push(next);
      result.postfix.add(operands.get(i));
    }
    waiting.forEach(ranked -> result.postfix.add(ranked.operator()));
    return result;
  }

  /** Works the chain out from its operands up. */
  public <T> T fold(Function<Expression, T> operand, Application<T> application) {
    List<T> stack = new ArrayList<>();
    for (EObject item : postfix) {
      if (item instanceof Infix operator) {
        T right = stack.remove(stack.size() - 1);
        T left = stack.remove(stack.size() - 1);
        stack.add(application.apply(operator, left, right));
      } else {
        stack.add(operand.apply((Expression) item));
      }
    }
    return stack.get(0);
  }

  /** What an operator makes of its operands. */
  @FunctionalInterface
  public interface Application<T> {
    T apply(Infix operator, T left, T right);
  }

  /** The operator that is applied last, or null in a broken chain. */
  public Infix outermost() {
    return postfix.get(postfix.size() - 1) instanceof Infix operator ? operator : null;
  }

  /** An operator's level; higher binds tighter. */
  public static int level(Infix operator) {
    return rank(LoadedFile.of(operator), operator, false).level();
  }

  private boolean groupsFirst(Ranked left, Ranked right) {
    if (left.level() != right.level()) {
      return left.level() > right.level();
    }
    if (left.associativity() != right.associativity()
        || left.associativity() == Associativity.NONE) {
      conflicts.add(new Conflict(left.operator(), right.operator()));
      return true;
    }
    return left.associativity() == Associativity.LEFT;
  }

  private static boolean isBorrowed(FixityDefinition fixity, Named function) {
    return fixity.eContainer() != function.eContainer()
        && LoadedFile.of(fixity).isBuiltIn()
        && !LoadedFile.of(function).isBuiltIn();
  }

  /** Emfrp reads its {@code Std} only if some file uses it. */
  private static boolean emfrpHasLevel(LoadedFile file, Named function) {
    return !BITWISE.contains(function.getName()) && file.program().usesStandard();
  }

  private static Ranked rank(LoadedFile file, Infix operator, boolean otherReading) {
    Named function = Syntax.target(operator);
    FixityDefinition fixity = function == null ? null : Scopes.fixity(file, function.getName());
    if (fixity == null
        || isBorrowed(fixity, function) && emfrpHasLevel(file, function) == otherReading) {
      return new Ranked(operator, UNDECLARED_LEVEL, Associativity.LEFT);
    }
    String level = fixity.getLevel();
    return new Ranked(
        operator,
        level != null && level.length() == 1 ? Integer.parseInt(level) : DEFAULT_LEVEL,
        fixity.getAssociativity());
  }
}
