package org.frp.lang.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Span;

/** Translates between offsets and the protocol's positions in one text. Both count UTF-16 units. */
final class Positions {
  private final Lines lines;

  Positions(String text) {
    lines = new Lines(text);
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    int line = Math.max(1, position.getLine() + 1);
    return line > lines.count()
        ? lines.endOf(lines.count())
        : lines.startOf(line)
            + Math.min(
                Math.max(0, position.getCharacter()), lines.endOf(line) - lines.startOf(line));
  }

  Position position(int offset) {
    int line = lines.lineOf(offset);
    return new Position(line - 1, offset - lines.startOf(line));
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    return edits.stream()
        .map(
            edit ->
                new org.eclipse.lsp4j.TextEdit(
                    range(new Span(edit.offset(), edit.length())), edit.text()))
        .toList();
  }
}
