package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Lexeme.Kind;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.util.DeepStack;

/**
 * Indents members by their braces and evens out spaces and blank lines. It keeps every line break
 * and comment, the shape of a member's further lines, and runs of spaces that align things.
 */
public final class Formatter {
  private static final int STEP = 2;
  private static final int TAB_STOP = 8;

  private final List<Lexeme> lexemes;
  private final String lineEnd;
  private final boolean respaces;
  private final StringBuilder result = new StringBuilder();
  private int depth;

  /** The indentation that the current member's first line had. */
  private int memberIndent;

  private Formatter(String text, boolean respaces) {
    lexemes = Tokens.of(text);
    lineEnd = lineEndOf(text);
    this.respaces = respaces;
  }

  /** The formatted text; empty if the text has a syntax error. */
  public static Optional<String> format(String text) {
    return DeepStack.call(
        () -> {
          Path file = Path.of("Formatted.mfrp");
          if (!ProgramLoader.load(
                  file, path -> path.equals(file) ? Optional.of(text) : Optional.empty(), List.of())
              .top()
              .syntaxErrors()
              .isEmpty()) {
            return Optional.empty();
          }
          // Columns can carry meaning, so a result counts only if it reads as the same tokens.
          return Optional.of(
              Stream.of(true, false)
                  .map(respaces -> new Formatter(text, respaces).run())
                  .filter(formatted -> meaning(formatted).equals(meaning(text)))
                  .findFirst()
                  .orElse(text));
        });
  }

  /** The indentation for a new line that is opened at an offset. */
  public static String indentAfter(String text, int offset) {
    Lines lines = new Lines(text);
    String line = text.substring(lines.startOf(lines.lineOf(offset)), offset);
    List<String> words =
        Tokens.of(line).stream()
            .filter(lexeme -> !lexeme.isHidden() && !lexeme.isAdded())
            .map(Lexeme::text)
            .toList();
    boolean opens =
        !words.isEmpty()
            && List.of("{", "=", ":", "of", "then", "else", "->", "(", "with")
                .contains(words.get(words.size() - 1));
    return indentOf(line) + (opens ? " ".repeat(STEP) : "");
  }

  /**
   * If a closing brace at an offset starts its line, the edit that indents it like its partner's.
   */
  public static Optional<TextEdit> alignClosingBrace(String text, int offset) {
    Lines lines = new Lines(text);
    int start = lines.startOf(lines.lineOf(offset));
    if (!text.substring(start, offset).isBlank()) {
      return Optional.empty();
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (Lexeme lexeme : Tokens.of(text.substring(0, offset))) {
      if (lexeme.is("{")) {
        open.push(lexeme.offset());
      } else if (lexeme.is("}")) {
        open.poll();
      }
    }
    return Optional.ofNullable(open.peek())
        .map(partner -> indentOf(text.substring(lines.startOf(lines.lineOf(partner)), partner)))
        .map(indent -> new TextEdit(start, offset - start, indent));
  }

  private static String indentOf(String line) {
    return line.replaceFirst("(?s)[^ \\t].*", "");
  }

  static String lineEndOf(String text) {
    return text.contains("\r\n")
        ? "\r\n"
        : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
  }

  private static List<String> meaning(String text) {
    return Tokens.of(text).stream()
        .filter(lexeme -> lexeme.kind() != Kind.WHITESPACE)
        .map(lexeme -> lexeme.kind() + lexeme.text().stripTrailing())
        .toList();
  }

  private String run() {
    String gap = "";
    Lexeme beforePrevious = null;
    Lexeme previous = null;
    boolean startsMember = true;
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      if (lexeme.kind() == Kind.WHITESPACE || lexeme.isAdded()) {
        gap += lexeme.text();
        startsMember |= lexeme.kind() == Kind.STOP;
        continue;
      }
      depth -= startsMember && lexeme.is("}") ? 1 : 0;
      List<String> lines = (gap + " ").lines().toList();
      if (result.isEmpty() || lines.size() > 1) {
        result.append(result.isEmpty() ? "" : lineEnd.repeat(Math.min(2, lines.size() - 1)));
        indent(
            width(lines.get(lines.size() - 1)) - 1, startsMember || isFileKeyword(lexeme), lexeme);
      } else {
        result.append(
            respaces && lexeme.kind() != Kind.COMMENT
                ? Spacing.between(beforePrevious, previous, lexeme, gap)
                : gap);
      }
      result.append(lexeme.kind() == Kind.COMMENT ? lexeme.text().stripTrailing() : lexeme.text());
      depth += lexeme.is("{") && lexemes.get(i + 1).kind() == Kind.STOP ? 1 : 0;
      gap = "";
      if (lexeme.kind() != Kind.COMMENT) {
        startsMember = false;
        beforePrevious = previous;
        previous = lexeme;
      }
    }
    return result.append(lineEnd).toString();
  }

  private void indent(int written, boolean startsMember, Lexeme lexeme) {
    if (startsMember && lexeme.kind() != Kind.COMMENT) {
      memberIndent = written;
    }
    result.append(
        " ".repeat(STEP * depth + (startsMember ? 0 : Math.max(0, written - memberIndent))));
  }

  private static boolean isFileKeyword(Lexeme lexeme) {
    return lexeme.is("module") || lexeme.is("switchmodule") || lexeme.is("material");
  }

  private static int width(String spaces) {
    return spaces
        .chars()
        .reduce(
            0,
            (column, c) ->
                c == '\t'
                    ? column + TAB_STOP - column % TAB_STOP
                    : column + (c == '\u3000' ? 2 : 1));
  }
}
