package org.frp.lang.ide;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.parser.CTypes;
import org.frp.lang.parser.Durations;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
import org.frp.lang.problem.Codes;

/** Fixes for what was written as in C, where there is just one way to write it here. */
final class HabitFixes {
  private static final Map<String, String> OPERATORS =
      Map.of("and", "&&", "or", "||", "mod", "%", "<>", "!=", "===", "==", "=<", "<=");
  private static final Pattern SUFFIXED =
      Pattern.compile("(?i)([\\d.e+_-]+|0x\\p{XDigit}+)(f|[ul]+)\\b");
  private static final Pattern FRACTION = Pattern.compile("(\\d+\\.\\d+) *(ms|s|min|h)\\b");
  private static final Pattern OTHER_NAME = Pattern.compile(".*; write (\\w+)(\\([\\w, ]+\\))?");
  private static final Pattern MISSING_KIND =
      Pattern.compile("a definition starts with its kind; write (\\w+) .*");

  private final Diagnostic diagnostic;
  private final String text;
  private final int start;
  private final String marked;

  private HabitFixes(Diagnostic diagnostic, String text) {
    this.diagnostic = diagnostic;
    this.text = text;
    start = diagnostic.offset();
    marked = text.substring(start, Math.min(text.length(), start + diagnostic.length()));
  }

  static List<Fix> of(Diagnostic diagnostic, String text) {
    if (!diagnostic.isError() || diagnostic.offset() >= text.length()) {
      return List.of();
    }
    HabitFixes habits = new HabitFixes(diagnostic, text);
    Optional<Fix> fix =
        diagnostic.code().equals(Codes.SYNTAX)
            ? habits.token().or(habits::number).or(habits::omission)
            : habits.name();
    return fix.stream().toList();
  }

  private Optional<Fix> token() {
    return switch (marked) {
      case "//" -> change(2, "#");
      case "/*" -> blockComment();
      case "not" ->
          change(text.length() - text.substring(start + 3).stripLeading().length() - start, "!");
      case ";" ->
          says("remove it") ? fix("Remove the ;", new TextEdit(start, 1, "")) : Optional.empty();
      default ->
          Optional.ofNullable(OPERATORS.get(marked)).flatMap(it -> change(marked.length(), it));
    };
  }

  /** Only if no code follows it on its last line, which a # would swallow. */
  private Optional<Fix> blockComment() {
    int close = text.indexOf("*/", start + 2);
    if (close < 0 || !text.substring(close + 2).lines().findFirst().orElse("").isBlank()) {
      return Optional.empty();
    }
    String indent = text.substring(lineStart(start), start).replaceFirst("\\S.*", "");
    String comment =
        text.substring(start + 2, close)
            .strip()
            .lines()
            .map(line -> ("# " + line.strip().replaceFirst("^\\*+ ?", "")).strip())
            .collect(Collectors.joining(Formatter.lineEndOf(text) + indent));
    return fix("Change to # comments", new TextEdit(start, close + 2 - start, comment));
  }

  private Optional<Fix> number() {
    Matcher suffixed = SUFFIXED.matcher(text).region(start, text.length());
    if (says("no suffix") && suffixed.lookingAt()) {
      boolean needsPoint = suffixed.group(2).equalsIgnoreCase("f") && marked.matches("[\\d_]+");
      return change(suffixed.end() - start, marked + (needsPoint ? ".0" : ""));
    }
    Matcher fraction = FRACTION.matcher(text).region(start, text.length());
    if (says("a duration is a whole number") && fraction.lookingAt()) {
      return Durations.whole(new BigDecimal(fraction.group(1)), fraction.group(2))
          .filter(milliseconds -> milliseconds.bitLength() < Long.SIZE)
          .flatMap(whole -> change(fraction.end() - start, Durations.spell(whole.longValue())));
    }
    return says("starts with a digit")
        ? fix("Change to 0." + marked, TextEdit.insert(start - 1, "0"))
        : Optional.empty();
  }

  private Optional<Fix> omission() {
    if (says("a comma is missing before")) {
      int end =
          Tokens.of(text.substring(0, start)).stream()
              .filter(lexeme -> !lexeme.isHidden() && !lexeme.isAdded())
              .mapToInt(Lexeme::end)
              .max()
              .orElse(start);
      return fix("Add the comma", TextEdit.insert(end, ","));
    }
    Matcher kind = MISSING_KIND.matcher(diagnostic.message());
    if (!kind.matches()) {
      return Optional.empty();
    }
    int first = Math.max(lineStart(start), text.lastIndexOf('{', start) + 1);
    first += text.substring(first).length() - text.substring(first).stripLeading().length();
    return fix("Add " + kind.group(1), TextEdit.insert(first, kind.group(1) + " "));
  }

  private Optional<Fix> name() {
    Optional<String> type = CTypes.counterpart(marked).filter(this::says);
    if (type.isPresent()) {
      return change(marked.length(), type.get());
    }
    Matcher other = OTHER_NAME.matcher(diagnostic.message());
    boolean isRenamed =
        diagnostic.code().equals(Codes.UNDEFINED_NAME) && other.matches() && marked.matches("\\w+");
    // sizeof counts bytes, and length elements.
    return isRenamed && !marked.equals("sizeof")
        ? change(marked.length(), other.group(1))
        : Optional.empty();
  }

  private int lineStart(int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }

  private boolean says(String words) {
    return diagnostic.message().contains(words);
  }

  private Optional<Fix> change(int length, String replacement) {
    return fix("Change to " + replacement, new TextEdit(start, length, replacement));
  }

  private static Optional<Fix> fix(String title, TextEdit edit) {
    return Optional.of(new Fix(title, List.of(edit)));
  }
}
