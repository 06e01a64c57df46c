package org.frp.lang.ide;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.LoadedFile;

/** A file's text, and edits of it that lose no comment. */
public final class SourceText {
  public final String text;
  public final String lineEnd;
  private final Lines lines;
  private final List<Lexeme> lexemes;

  public SourceText(LoadedFile file) {
    text = file.text();
    lines = file.lines();
    lineEnd = Formatter.lineEndOf(text);
    lexemes = Tokens.of(text);
  }

  int lineStart(int offset) {
    return lines.startOf(lines.lineOf(offset));
  }

  /** Before the line break. */
  public int lineFinish(int offset) {
    return lines.endOf(lines.lineOf(offset));
  }

  public boolean startsLine(int offset) {
    return text.substring(lineStart(offset), offset).isBlank();
  }

  /** Whether at most a comment follows on the line. */
  public boolean endsLine(int offset) {
    String rest = text.substring(offset, lineFinish(offset)).strip();
    return rest.isEmpty() || rest.startsWith("#");
  }

  public String indent(int offset) {
    String line = text.substring(lineStart(offset), lineFinish(offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The last token that ends at or before an offset. */
  public Lexeme tokenBefore(int offset) {
    return lexemes.stream()
        .filter(lexeme -> !lexeme.isHidden() && !lexeme.text().isEmpty() && lexeme.end() <= offset)
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  public TextEdit replace(EObject element, String replacement) {
    Span span = Syntax.span(element);
    return replace(span.offset(), span.end(), replacement);
  }

  /** The comments of the range stay, before the replacement. */
  public TextEdit replace(int from, int to, String replacement) {
    String indent = startsLine(from) ? indent(from) : indent(to);
    String comments =
        lexemes.stream()
            .filter(
                lexeme ->
                    lexeme.kind() == Lexeme.Kind.COMMENT
                        && from <= lexeme.offset()
                        && lexeme.offset() < to)
            .map(comment -> comment.text() + lineEnd + indent)
            .collect(Collectors.joining());
    return exchange(from, to, comments + replacement);
  }

  /** Leaves alone what the old and the new text start and end with. */
  public TextEdit exchange(int from, int to, String replacement) {
    TextEdit within = TextEdit.between(text.substring(from, to), replacement);
    return new TextEdit(from + within.offset(), within.length(), within.text());
  }

  /**
   * Removes a member with the comments inside it, and its lines if it has them to itself.
   *
   * @param withGap also the blank line that would be one too many
   */
  public TextEdit remove(EObject member, boolean withGap) {
    Span span = Syntax.span(member);
    int finish = lineFinish(span.end());
    int first = lines.lineOf(span.offset());
    if (!startsLine(span.offset()) || !text.substring(span.end(), finish).isBlank() || first == 1) {
      int end = finish - text.substring(span.end(), finish).stripLeading().length();
      return new TextEdit(span.offset(), end - span.offset(), "");
    }
    boolean gap =
        withGap
            && first > 2
            && text.substring(lines.startOf(first - 1), lines.endOf(first - 1)).isBlank();
    int from = lines.endOf(first - (gap ? 2 : 1));
    return new TextEdit(from, finish - from, "");
  }
}
