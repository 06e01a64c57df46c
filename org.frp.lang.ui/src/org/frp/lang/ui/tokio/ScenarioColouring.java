package org.frp.lang.ui.tokio;

import java.util.List;
import org.frp.lang.tokio.TokioSyntax;
import org.frp.lang.tokio.TokioSyntax.Colour;
import org.frp.lang.ui.code.SpanColouring;

/** Colours a {@code .tokio} file. */
public final class ScenarioColouring extends SpanColouring {
  @Override
  protected List<Coloured> tokens(String text) {
    return TokioSyntax.colours(text).stream()
        .map(
            span ->
                new Coloured(
                    span.offset(),
                    span.offset() + span.length(),
                    themeKey(span.colour()),
                    span.colour() == Colour.KEYWORD || span.colour() == Colour.TEMPORAL))
        .toList();
  }

  private static String themeKey(Colour colour) {
    return switch (colour) {
      case COMMENT -> "comment";
      case KEYWORD -> "keyword";
      case TEMPORAL -> "state";
      case VARIABLE -> "function";
      case PORT -> "port";
      case STRING -> "text";
      case NUMBER -> "literal";
    };
  }
}
