package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.parser.Durations;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Tokens;
import org.frp.lang.tokio.TokioSyntax;

/** What each coloured part of a text is. */
public final class Colours {
  /** A range with its kind. */
  public record Colour(Span span, Kind kind) {}

  private Colours() {}

  /** Keywords, literals and comments, which need no compilation. */
  public static List<Colour> ofTokens(String text) {
    return withNames(text, List.of());
  }

  static List<Colour> ofScenario(String text) {
    return TokioSyntax.colours(text).stream()
        .map(span -> new Colour(new Span(span.offset(), span.length()), kindOf(span.colour())))
        .toList();
  }

  private static Kind kindOf(TokioSyntax.Colour colour) {
    return switch (colour) {
      case COMMENT -> Kind.COMMENT;
      case KEYWORD -> Kind.KEYWORD;
      case TEMPORAL -> Kind.FUNCTION;
      case VARIABLE -> Kind.LOCAL;
      case PORT -> Kind.INPUT;
      case STRING -> Kind.STRING;
      case NUMBER -> Kind.NUMBER;
    };
  }

  static List<Colour> withNames(String text, List<Occurrence> names) {
    Map<Integer, Kind> kinds = new HashMap<>();
    names.forEach(name -> kinds.put(name.span().offset(), Kind.of(name.symbol())));
    List<Colour> colours = new ArrayList<>();
    for (Lexeme lexeme : Tokens.of(text)) {
      Kind kind =
          switch (lexeme.kind()) {
            case LOWER, UPPER -> kinds.get(lexeme.offset());
            case KEYWORD -> ofKeyword(lexeme.text());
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

  /** A unit is part of its number, and punctuation has no colour. */
  private static Kind ofKeyword(String word) {
    return Durations.isUnit(word)
        ? Kind.NUMBER
        : word.chars().anyMatch(Character::isLetter) ? Kind.KEYWORD : null;
  }

  static boolean isTestCommand(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.COMMENT && lexeme.text().matches("#(@|-(?!--)).*");
  }
}
