package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.ide.TextEdit;

/** An edit in several steps, each on the text that the one before left. Only the end is judged. */
final class Steps {
  private final Draft first;
  private Draft now;
  private List<TextEdit> edits = List.of();

  Steps(Draft first) {
    this.first = first;
    now = first.lenient();
  }

  Draft now() {
    return now;
  }

  Steps then(Function<Draft, List<TextEdit>> step) {
    List<TextEdit> next = step.apply(now);
    if (!next.isEmpty()) {
      Draft before = now;
      now =
          before
              .after(next)
              .orElseThrow(
                  () ->
                      new Refusal("the text around it cannot be rewritten safely; edit it there"));
      edits = joined(next, before.source.text);
    }
    return this;
  }

  /** Of the first text. */
  List<TextEdit> edits() {
    first.refuseNewErrors(now, edits);
    return edits;
  }

  /** Edits that touch become one. */
  private List<TextEdit> joined(List<TextEdit> next, String between) {
    record Piece(int start, int end, int growth, TextEdit later) {}

    List<Piece> pieces = new ArrayList<>();
    int shift = 0;
    for (TextEdit edit : edits) {
      int start = edit.offset() + shift;
      int growth = edit.text().length() - edit.length();
      pieces.add(new Piece(start, start + edit.text().length(), growth, null));
      shift += growth;
    }
    next.forEach(
        edit -> pieces.add(new Piece(edit.offset(), edit.offset() + edit.length(), 0, edit)));
    pieces.sort(Comparator.comparingInt(Piece::start));
    List<TextEdit> joined = new ArrayList<>();
    shift = 0;
    int i = 0;
    while (i < pieces.size()) {
      int start = pieces.get(i).start();
      int end = start;
      int growth = 0;
      List<TextEdit> within = new ArrayList<>();
      for (; i < pieces.size() && pieces.get(i).start() <= end; i++) {
        Piece piece = pieces.get(i);
        end = Math.max(end, piece.end());
        growth += piece.growth();
        if (piece.later() != null) {
          within.add(
              new TextEdit(piece.start() - start, piece.later().length(), piece.later().text()));
        }
      }
      String text = TextEdit.apply(between.substring(start, end), within);
      joined.add(new TextEdit(start - shift, end - start - growth, text));
      shift += growth;
    }
    return joined;
  }
}
