package org.frp.lang.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.frp.lang.parser.Lexeme.Kind;

/**
 * Finds what is written as in C or Python, and says what to write here. It is asked only about a
 * text that has errors, so it never refuses a program.
 */
public final class Habits {
  private static final Map<String, String> OPERATORS =
      Map.of(
          "?", "there is no ?: operator; write if c then a else b",
          "++", "a node is never changed in place; count with node init[0] n = n@last + 1",
          "--", "a node is never changed in place; count with node init[0] n = n@last - 1",
          "**", "there is no ** operator; write pow(x, y)",
          "<>", "to test for a difference, write !=",
          "===", "to compare, write ==",
          "=>", "an arm is written pattern -> value, and a comparison >=",
          "=<", "to compare, write <=");
  private static final Map<String, String> WORDS =
      Map.of("and", "&&", "or", "||", "xor", "^, or != for two Bools", "mod", "%");
  private static final Set<String> FILE_KINDS = Set.of("module", "switchmodule", "material");

  private final String text;
  private final Predicate<String> isDefined;
  private final Lookaround tokens;
  private final List<SyntaxError> found = new ArrayList<>();
  private final Set<String> misusedWords = new HashSet<>();

  private Habits(String text, Predicate<String> isDefined) {
    this.text = text;
    this.isDefined = isDefined;
    tokens = new Lookaround(text);
  }

  /**
   * The habits in a text, which upset the parser so that its own errors tell nothing; or, if there
   * are none, those errors, reworded where a habit explains them.
   *
   * @param isDefined whether the program has a function, an operator or a constructor of some name
   */
  public static List<SyntaxError> explain(
      String text, List<SyntaxError> errors, Predicate<String> isDefined) {
    if (errors.stream().anyMatch(SyntaxError::isLimit)) {
      return errors;
    }
    Habits habits = new Habits(text, isDefined);
    habits.search();
    return habits.found.isEmpty()
        ? errors.stream().map(new Omissions(habits.tokens)::reword).toList()
        : habits.found;
  }

  private void search() {
    int resume = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.at(i);
      if (token.offset() < resume) {
        continue;
      }
      boolean isUnknown = token.kind() == Kind.OPERATOR && !isDefined.test(token.text());
      if (isUnknown && (token.text().startsWith("//") || token.text().startsWith("/*"))) {
        resume = comment(token);
      } else {
        String advice = isUnknown ? operator(token.text()) : advice(i);
        if (advice != null) {
          found.add(new SyntaxError(token.offset(), token.text().length(), advice, false));
        }
      }
    }
  }

  /** Reports a comment, and returns where it ends. */
  private int comment(Lexeme start) {
    boolean isLine = start.text().startsWith("//");
    found.add(
        new SyntaxError(
            start.offset(),
            2,
            isLine
                ? "a comment starts with #, not //"
                : "there is no /* */; start each line of a comment with #",
            false));
    if (isLine) {
      return tokens.endOfLine(start);
    }
    int close = text.indexOf("*/", start.offset() + 2);
    return close < 0 ? text.length() : close + 2;
  }

  private static String operator(String symbol) {
    if (symbol.matches("([-+*/%&|^]|<<|>>)=")) {
      return "a node is never changed in place; write node init[…] n = n@last "
          + symbol.replace("=", "")
          + " …";
    }
    return OPERATORS.get(symbol.startsWith("?") ? "?" : symbol);
  }

  private String advice(int i) {
    Lexeme token = tokens.at(i);
    Lexeme next = tokens.at(i + 1);
    String word = token.text();
    String aboutDevices = DeviceHabits.advice(tokens, i);
    if (aboutDevices != null) {
      return aboutDevices;
    }
    if (token.kind() == Kind.INTEGER || token.kind() == Kind.REAL) {
      return number(i);
    }
    if (token.kind() == Kind.KEYWORD) {
      return Scanner.isReserved(word) && standsAsName(i) && misusedWords.add(word)
          ? word
              + " is a reserved word, and cannot be a name; choose another, such as "
              + word
              + "_"
          : null;
    }
    if (token.kind() == Kind.UPPER && namesNode(i) && misusedWords.add(word)) {
      String lower =
          word.equals(word.toUpperCase(Locale.ROOT))
              ? word.toLowerCase(Locale.ROOT)
              : word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1);
      return "the name of a port or a node starts in lower case; write " + lower;
    }
    if (token.kind() != Kind.LOWER) {
      return null;
    }
    boolean afterOperand = tokens.at(i - 1).endsOperand();
    if (WORDS.containsKey(word) && afterOperand && next.startsOperand() && isBetweenOperands(i)) {
      return "write " + WORDS.get(word) + " for " + word;
    }
    if (word.equals("not")
        && !afterOperand
        && !tokens.startsLine(i + 1)
        && (next.isName()
            || next.is("(") && !isDefined.test(word) && !tokens.at(i - 1).is("node"))) {
      return "write ! for not";
    }
    return FILE_KINDS.contains(word)
            && tokens.startsLine(i)
            && next.isName()
            && !tokens.startsLine(i + 1)
        ? "a file holds one module or material; move "
            + next.text()
            + " to a file of its own, "
            + next.text()
            + ".mfrp"
        : null;
  }

  /** At the start of a line, {@code and(a, b)} and {@code or -1} may be sound. */
  private boolean isBetweenOperands(int i) {
    Lexeme next = tokens.at(i + 1);
    return !tokens.startsLine(i)
        || !tokens.startsLine(i + 1)
            && (next.isName()
                || next.text().equals("!")
                || !isDefined.test(tokens.at(i).text()) && next.is("("));
  }

  private String number(int i) {
    Lexeme number = tokens.at(i);
    Lexeme next = tokens.at(i + 1);
    boolean touches = next.offset() == number.end();
    if (touches && next.text().matches("(?i)f|l|u|ul|lu|ll|ull")) {
      boolean isReal = number.kind() == Kind.REAL || next.text().equalsIgnoreCase("f");
      return "a number has no suffix, and takes the type of its use; write "
          + number.text()
          + (isReal && number.kind() == Kind.INTEGER ? ".0" : "");
    }
    if (number.kind() == Kind.REAL
        && Durations.isUnit(next.text())
        && !tokens.startsLine(i + 1)
        && !tokens.at(i + 2).is("(")) {
      return "a duration is a whole number; write it in a smaller unit, as 1500 ms for 1.5 s";
    }
    Lexeme before = tokens.at(i - 1);
    if (before.is(".") && before.end() == number.offset() && !tokens.at(i - 2).endsOperand()) {
      return "a real number starts with a digit; write 0." + number.text();
    }
    return null;
  }

  private boolean namesNode(int i) {
    Lexeme before = tokens.at(i - 1);
    Lexeme next = tokens.at(i + 1);
    boolean inPorts =
        tokens.opener(i).isEmpty() && Set.of("in", "out", "shared").contains(tokens.member(i));
    return inPorts
        ? (before.is(",") || before.is(tokens.member(i))) && next.is(":")
        : tokens.member(i).equals("node")
            && tokens.opener(i).isEmpty()
            && (before.is("node") || before.is("]"))
            && (next.is("=") || next.is(":"))
            && !isDefined.test(tokens.at(i).text());
  }

  private boolean standsAsName(int i) {
    Lexeme token = tokens.at(i);
    Lexeme before = tokens.at(i - 1);
    Lexeme next = tokens.at(i + 1);
    boolean sameLine = !tokens.startsLine(i);
    if (sameLine
        && Stream.of(
                "node", "func", "primfunc", "data", "state", "module", "switchmodule", "material")
            .anyMatch(before::is)) {
      return !token.is("_");
    }
    boolean inList =
        before.is("(")
            || before.is(",")
            || sameLine && (before.is("in") || before.is("out") || before.is("newnode"));
    if (token.is("_") || token.is("skip") && !next.is(":") && !next.is("=")) {
      return false;
    }
    return inList
            && (next.is(",")
                || next.is(")")
                || next.is(":")
                || next.is("=")
                || sameLine && !before.is("(") && !token.is("if") && tokens.startsLine(i + 1))
        || next.is("=")
            && (before.is("]") || !token.is("node") && !token.is("newnode") && !token.is("func"));
  }
}
