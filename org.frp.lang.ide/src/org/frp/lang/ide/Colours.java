package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Tokens;

/** What each coloured part of a text is. */
public final class Colours {
  /** A range with its kind. */
  public record Colour(Span span, Kind kind) {}

  private Colours() {}

  /** Keywords, literals and comments, which need no compilation. */
  public static List<Colour> ofTokens(String text) {
    return withNames(text, List.of());
  }

  static List<Colour> withNames(String text, List<Occurrence> names) {
    Map<Integer, Kind> kinds = new HashMap<>();
    names.forEach(name -> kinds.put(name.span().offset(), Kind.of(name.symbol())));
    List<Colour> colours = new ArrayList<>();
    for (Lexeme lexeme : Tokens.of(text)) {
      Kind kind =
          switch (lexeme.kind()) {
            case LOWER, UPPER -> kinds.get(lexeme.offset());
            case KEYWORD -> lexeme.text().length() > 1 && !lexeme.is("->") ? Kind.KEYWORD : null;
            case INTEGER, REAL, CHARACTER -> Kind.NUMBER;
            case STRING, FOREIGN -> Kind.STRING;
            case COMMENT -> isTestCommand(lexeme) ? Kind.TEST : Kind.COMMENT;
            default -> null;
          };
      if (kind != null) {
        colours.add(new Colour(new Span(lexeme.offset(), lexeme.text().length()), kind));
      }
    }
    return colours;
  }

  static boolean isTestCommand(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.COMMENT && lexeme.text().matches("#(@|-(?!--)).*");
  }
}
