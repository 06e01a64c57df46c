package org.frp.lang.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Lexeme.Kind;

/** The written tokens of a text by their number, for code that looks both ways from an error. */
final class Lookaround {
  private static final Lexeme NONE = new Lexeme(Kind.STOP, "", -1);

  private final Lines lines;
  private final List<Lexeme> written = new ArrayList<>();
  private final List<Integer> memberStarts = new ArrayList<>();
  private final List<String> openers = new ArrayList<>();

  Lookaround(String text) {
    lines = new Lines(text);
    int memberStart = 0;
    Deque<String> open = new ArrayDeque<>();
    for (Lexeme lexeme : Tokens.of(text)) {
      if (lexeme.kind() == Kind.STOP) {
        memberStart = written.size();
        open.clear();
      } else if (!lexeme.isHidden() && !lexeme.isAdded()) {
        written.add(lexeme);
        memberStarts.add(memberStart);
        openers.add(Objects.toString(open.peek(), ""));
        if (Stream.of("(", "[", "{", "if").anyMatch(lexeme::is)) {
          open.push(lexeme.text());
        } else if (Stream.of(")", "]", "}", "then").anyMatch(lexeme::is)) {
          open.poll();
        }
      }
    }
  }

  int size() {
    return written.size();
  }

  /** Before the first and after the last, an empty token. */
  Lexeme at(int index) {
    return index < 0 || index >= written.size() ? NONE : written.get(index);
  }

  /** The number of the token that starts there; negative if none does. */
  int indexAt(int offset) {
    return Collections.binarySearch(
        written, new Lexeme(Kind.STOP, "", offset), Comparator.comparingInt(Lexeme::offset));
  }

  boolean startsLine(int index) {
    return index <= 0 || index >= written.size() || at(index).offset() > endOfLine(at(index - 1));
  }

  /** The number of the first token on a token's line. */
  int lineStart(int index) {
    int first = index;
    while (!startsLine(first)) {
      first--;
    }
    return first;
  }

  /** Whether a keyword stands between a token and the end of its line. */
  boolean lineHas(int from, String keyword) {
    for (int i = from + 1; !startsLine(i); i++) {
      if (at(i).is(keyword)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a keyword stands before a token, in its member. */
  boolean memberHas(int before, String keyword) {
    return written.subList(memberStarts.get(before), before).stream()
        .anyMatch(token -> token.is(keyword));
  }

  int endOfLine(Lexeme token) {
    return lines.endOf(lines.lineOf(token.offset()));
  }

  /** The innermost bracket, or {@code if} without its {@code then}, before a token; else empty. */
  String opener(int index) {
    return openers.get(index);
  }

  /** The first word of the member that holds a token. */
  String member(int index) {
    return at(memberStarts.get(index)).text();
  }
}
