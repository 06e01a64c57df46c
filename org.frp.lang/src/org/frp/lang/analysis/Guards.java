package org.frp.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.analysis.Transition.Condition;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.ParenthesizedPattern;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.Reference;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Precedence;
import org.frp.lang.scoping.ProgramFiles;

/** Words the tests of {@code if} and {@code of} as conditions. */
final class Guards {
  private static final int AND_LEVEL = 3;
  private static final int COMPARISON_LEVEL = 4;
  private static final Map<String, String> OPPOSITES =
      Map.of("==", "!=", "!=", "==", "/=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

  /** A test with its opposite. */
  private record Test(String holds, String fails, boolean holdsLoosely) {}

  private Guards() {}

  static String conjunction(List<Condition> conditions) {
    return conditions.stream()
        .map(
            condition ->
                condition.bindsLoosely() && conditions.size() > 1
                    ? "(" + condition.text() + ")"
                    : condition.text())
        .collect(Collectors.joining(" && "));
  }

  static Condition holds(Expression condition) {
    return new Condition(
        Syntax.text(Syntax.bare(condition)), level(condition) < AND_LEVEL, condition, false);
  }

  static Condition fails(Expression condition, boolean byPriority) {
    Expression bare = Syntax.bare(condition);
    boolean loose = isNegation(bare) && level(((Prefix) bare).getOperand()) < AND_LEVEL;
    return new Condition(opposite(bare), loose, condition, byPriority);
  }

  /** No earlier arm that could match the same values does, and this one does. */
  static List<Condition> takes(Match match, Arm arm, Predicate<Arm> alwaysLeaves) {
    List<Condition> conditions = new ArrayList<>();
    for (Arm earlier : match.getArms().subList(0, match.getArms().indexOf(arm))) {
      if (earlier.getPatterns().stream()
          .anyMatch(
              first -> arm.getPatterns().stream().anyMatch(second -> overlap(first, second)))) {
        test(match.getSubject(), earlier)
            .ifPresent(
                test ->
                    conditions.add(
                        new Condition(test.fails(), false, earlier, alwaysLeaves.test(earlier))));
      }
    }
    test(match.getSubject(), arm)
        .ifPresent(
            test -> conditions.add(new Condition(test.holds(), test.holdsLoosely(), arm, false)));
    return conditions;
  }

  private static Optional<Test> test(Expression subject, Arm arm) {
    List<Test> alternatives = new ArrayList<>();
    for (Pattern pattern : arm.getPatterns()) {
      List<Test> parts = new ArrayList<>();
      collect(subject, pattern, parts);
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      alternatives.add(join(parts, " && "));
    }
    return alternatives.isEmpty() ? Optional.empty() : Optional.of(join(alternatives, " || "));
  }

  private static Test join(List<Test> parts, String operator) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    String holds =
        parts.stream()
            .map(part -> part.holdsLoosely() ? "(" + part.holds() + ")" : part.holds())
            .collect(Collectors.joining(operator));
    return new Test(holds, "!(" + holds + ")", operator.contains("|"));
  }

  private static void collect(Expression subject, Pattern written, List<Test> tests) {
    Pattern pattern = Coverage.core(written);
    Expression bare = Syntax.bare(subject);
    if (pattern == null || bare == null) {
      return;
    }
    if (pattern instanceof ParenthesizedPattern tuple
        && bare instanceof Parenthesized values
        && tuple.getElements().size() == values.getElements().size()) {
      IntStream.range(0, tuple.getElements().size())
          .forEach(i -> collect(values.getElements().get(i), tuple.getElements().get(i), tests));
      return;
    }
    String text = Syntax.text(pattern);
    if (text.equals("True")) {
      tests.add(new Test(Syntax.text(bare), enclosedOpposite(bare), level(bare) < AND_LEVEL));
    } else if (text.equals("False")) {
      tests.add(new Test(enclosedOpposite(bare), operand(bare, AND_LEVEL), false));
    } else if (Syntax.all(pattern, Pattern.class).stream()
        .allMatch(part -> Coverage.core(part) != null)) {
      String left = operand(bare, COMPARISON_LEVEL + 1);
      tests.add(new Test(left + " == " + text, left + " != " + text, false));
    } else {
      String matches = Syntax.text(bare) + " of " + text;
      tests.add(new Test(matches, "!(" + matches + ")", true));
    }
  }

  private static boolean overlap(Pattern firstWritten, Pattern secondWritten) {
    Pattern first = Coverage.core(firstWritten);
    Pattern second = Coverage.core(secondWritten);
    if (first == null || second == null) {
      return true;
    }
    List<Pattern> firstParts = Coverage.parts(first);
    List<Pattern> secondParts = Coverage.parts(second);
    return Objects.equals(Coverage.head(first), Coverage.head(second))
        && firstParts.size() == secondParts.size()
        && IntStream.range(0, firstParts.size())
            .allMatch(i -> overlap(firstParts.get(i), secondParts.get(i)));
  }

  private static String enclosedOpposite(Expression bare) {
    return isNegation(bare)
        ? operand(Syntax.bare(((Prefix) bare).getOperand()), AND_LEVEL)
        : opposite(bare);
  }

  private static String opposite(Expression bare) {
    if (isNegation(bare)) {
      return Syntax.text(Syntax.bare(((Prefix) bare).getOperand()));
    }
    Infix outermost =
        bare instanceof Operation operation ? Precedence.of(operation).outermost() : null;
    Named function = Syntax.target(outermost);
    if (function != null && ProgramFiles.isStandard(LoadedFile.of(function))) {
      String plain = function.getName().replace(".", "");
      if (OPPOSITES.containsKey(plain)) {
        return withOperator(
            (Operation) bare, outermost, function.getName().replace(plain, OPPOSITES.get(plain)));
      }
    }
    boolean atomic =
        bare instanceof Reference || bare instanceof Call call && call.getReceiver() == null;
    return atomic ? "!" + Syntax.text(bare) : "!(" + Syntax.text(bare) + ")";
  }

  private static String withOperator(Operation operation, Infix replaced, String replacement) {
    StringBuilder text = new StringBuilder(Syntax.text(operation.getOperands().get(0)));
    for (int i = 1; i < operation.getOperands().size(); i++) {
      Infix operator = operation.getOperators().get(i - 1);
      text.append(' ').append(operator == replaced ? replacement : Syntax.text(operator));
      text.append(' ').append(Syntax.text(operation.getOperands().get(i)));
    }
    return text.toString();
  }

  private static boolean isNegation(Expression bare) {
    return bare instanceof Prefix prefix
        && prefix.getOperand() != null
        && Syntax.spelling(prefix).equals("!");
  }

  private static String operand(Expression bare, int levelNeeded) {
    return level(bare) < levelNeeded ? "(" + Syntax.text(bare) + ")" : Syntax.text(bare);
  }

  private static int level(Expression expression) {
    Expression bare = Syntax.bare(expression);
    Infix outermost =
        bare instanceof Operation operation ? Precedence.of(operation).outermost() : null;
    if (outermost != null) {
      return Precedence.level(outermost);
    }
    return bare instanceof Conditional || bare instanceof Match
        ? Integer.MIN_VALUE
        : Integer.MAX_VALUE;
  }
}
