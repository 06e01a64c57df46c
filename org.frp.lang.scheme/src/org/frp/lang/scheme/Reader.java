package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text into data. */
final class Reader {
  private static final int DEEPEST = 2000;
  private static final Pattern INTEGER = Pattern.compile("(?:#([xXbBoOdD]))?([-+]?[0-9a-fA-F]+)");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]+");
  private static final Pattern OTHER_NUMBER =
      Pattern.compile("[-+]?([0-9]+/[0-9]+|([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?)");
  private static final Map<String, Integer> RADIXES = Map.of("x", 16, "b", 2, "o", 8, "d", 10);
  private static final Map<String, Character> CHARACTERS =
      Map.of("space", ' ', "newline", '\n', "tab", '\t', "return", '\r');
  private static final Map<Character, Character> ESCAPES =
      Map.of('n', '\n', 't', '\t', 'r', '\r', '\\', '\\', '"', '"');

  private final String text;
  private final boolean isUsers;
  private int offset;
  private int line = 1;
  private int column = 1;
  private int depth;

  private Reader(String text, boolean isUsers) {
    this.text = text;
    this.isUsers = isUsers;
  }

  /** Reads the user's file, and throws a {@link CompileError} at its first mistake. */
  static List<Datum> read(String text) {
    return new Reader(text, true).all();
  }

  /** Reads the compiler's own text, which has no positions. */
  static List<Datum> readInternal(String text) {
    return new Reader(text, false).all();
  }

  private List<Datum> all() {
    List<Datum> data = new ArrayList<>();
    while (skipBlanks()) {
      data.add(datum());
    }
    return data;
  }

  private Position here() {
    return isUsers ? new Position(line, column) : Position.NONE;
  }

  private char next() {
    char letter = text.charAt(offset++);
    if (letter == '\n' || letter == '\r' && !text.startsWith("\n", offset)) {
      line++;
      column = 1;
    } else if (!Character.isHighSurrogate(letter)) {
      column++;
    }
    return letter;
  }

  private boolean accept(String prefix) {
    boolean matches = text.startsWith(prefix, offset);
    for (int i = 0; matches && i < prefix.length(); i++) {
      next();
    }
    return matches;
  }

  /** Returns whether any text is left. */
  private boolean skipBlanks() {
    while (offset < text.length()) {
      Position start = here();
      if (isBlank(text.charAt(offset))) {
        next();
      } else if (accept(";")) {
        for (int first = line; offset < text.length() && line == first; ) {
          next();
        }
      } else if (accept("#|")) {
        skipBlockComment(start);
      } else if (accept("#;")) {
        following(start, "#;");
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipBlockComment(Position start) {
    for (int open = 1; open > 0; ) {
      if (offset == text.length()) {
        throw CompileError.syntax(start, "this #| is never closed");
      } else if (accept("|#")) {
        open--;
      } else if (accept("#|")) {
        open++;
      } else {
        next();
      }
    }
  }

  private Datum following(Position start, String mark) {
    descend(start);
    if (!skipBlanks() || isCloser(text.charAt(offset))) {
      throw CompileError.syntax(start, "something must follow " + mark);
    }
    Datum datum = datum();
    depth--;
    return datum;
  }

  private void descend(Position start) {
    if (++depth > DEEPEST) {
      throw CompileError.limit(start, "nested more than " + DEEPEST + " deep");
    }
  }

  private Datum datum() {
    Position start = here();
    if (accept("(")) {
      return list(start, "(", ')');
    } else if (accept("[")) {
      return list(start, "[", ']');
    } else if (accept("#(")) {
      if (list(start, "#(", ')') instanceof Datum.Form form) {
        return new Datum.Vector(form.items(), start);
      }
      throw CompileError.syntax(start, "a vector has no dot");
    } else if (accept("'")) {
      return abbreviation(start, "'", "quote");
    } else if (accept("`")) {
      return abbreviation(start, "`", "quasiquote");
    } else if (accept(",@")) {
      return abbreviation(start, ",@", "unquote-splicing");
    } else if (accept(",")) {
      return abbreviation(start, ",", "unquote");
    } else if (accept("\"")) {
      return new Datum.Literal(new Atom.Text(Kind.STRING, string(start)), start);
    } else if (isCloser(text.charAt(offset))) {
      throw CompileError.syntax(start, "this " + next() + " closes nothing");
    }
    return word(start);
  }

  private Datum abbreviation(Position start, String mark, String keyword) {
    return new Datum.Form(List.of(new Datum.Symbol(keyword, start), following(start, mark)), start);
  }

  private Datum list(Position start, String opener, char closer) {
    descend(start);
    List<Datum> items = new ArrayList<>();
    Datum tail = null;
    while (skipBlanks() && !isCloser(text.charAt(offset))) {
      Position place = here();
      if (tail != null) {
        throw CompileError.syntax(place, "only one thing can follow a dot");
      } else if (!items.isEmpty() && endsWord(offset + 1) && accept(".")) {
        tail = following(place, "a dot");
      } else {
        items.add(datum());
      }
    }
    if (offset == text.length()) {
      throw CompileError.syntax(start, "this " + opener + " is never closed");
    }
    Position end = here();
    if (next() != closer) {
      throw CompileError.syntax(
          end, "the " + opener + " of line " + start.line() + " needs " + closer);
    }
    depth--;
    return join(items, tail, start);
  }

  private static Datum join(List<Datum> items, Datum tail, Position start) {
    if (tail instanceof Datum.Dotted dotted) {
      items.addAll(dotted.items());
      return new Datum.Dotted(items, dotted.tail(), start);
    }
    if (tail instanceof Datum.Form form) {
      items.addAll(form.items());
    } else if (tail != null) {
      return new Datum.Dotted(items, tail, start);
    }
    return new Datum.Form(items, start);
  }

  private String string(Position start) {
    StringBuilder string = new StringBuilder();
    while (offset < text.length()) {
      Position place = here();
      char letter = next();
      if (letter == '"') {
        return string.toString();
      } else if (letter != '\\') {
        string.append(letter);
      } else if (offset < text.length() && ESCAPES.containsKey(text.charAt(offset))) {
        string.append(ESCAPES.get(next()));
      } else {
        throw CompileError.syntax(place, "the escapes in a string are \\n \\t \\r \\\\ and \\\"");
      }
    }
    throw CompileError.syntax(start, "this string is never closed");
  }

  private Datum word(Position start) {
    int first = offset;
    if (accept("#\\") && offset < text.length()) {
      next();
    }
    while (!endsWord(offset)) {
      next();
    }
    String word = text.substring(first, offset);
    if (word.startsWith("#") || DECIMAL.matcher(word).matches()) {
      return new Datum.Literal(literal(word, start), start);
    } else if (OTHER_NUMBER.matcher(word).matches()) {
      throw CompileError.syntax(start, word + " is no integer, and there are no other numbers");
    } else if (word.equals(".")) {
      throw CompileError.syntax(start, "a dot belongs before the last item of a list");
    }
    return new Datum.Symbol(word, start);
  }

  private static Atom literal(String word, Position start) {
    if (List.of("#t", "#true", "#f", "#false").contains(word)) {
      return Atom.of(word.charAt(1) == 't');
    }
    if (word.startsWith("#\\")) {
      String name = word.substring(2);
      if (name.length() == 1 && name.charAt(0) < 0x80) {
        return new Atom.Char(name.charAt(0));
      } else if (CHARACTERS.containsKey(name)) {
        return new Atom.Char(CHARACTERS.get(name));
      }
      throw CompileError.syntax(start, word + " is no ASCII character; use a string");
    }
    Matcher integer = INTEGER.matcher(word);
    if (!integer.matches()) {
      throw CompileError.syntax(start, "cannot read " + word);
    }
    String prefix = integer.group(1) == null ? "d" : integer.group(1);
    int radix = RADIXES.get(Character.toString(Character.toLowerCase(prefix.charAt(0))));
    try {
      return new Atom.Int(Long.parseLong(integer.group(2), radix));
    } catch (NumberFormatException unfit) {
      throw CompileError.syntax(start, word + " is no integer of 64 bits");
    }
  }

  private boolean endsWord(int at) {
    return at >= text.length()
        || isBlank(text.charAt(at))
        || "()[]\";'`,".indexOf(text.charAt(at)) >= 0;
  }

  private static boolean isBlank(char letter) {
    return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
  }

  private static boolean isCloser(char letter) {
    return letter == ')' || letter == ']';
  }
}
