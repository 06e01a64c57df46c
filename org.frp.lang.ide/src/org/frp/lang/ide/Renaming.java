package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;

/**
 * What a rename changes. The edits come first, and name the files by their old paths.
 *
 * @param moves the new path of each file that takes the new name
 */
public record Renaming(Map<Path, List<TextEdit>> edits, Map<Path, Path> moves) {
  /** What a module's file name gains in the name of its diagram's positions. */
  public static final String LAYOUT_EXTENSION = ".layout";

  /** Why a word cannot replace another, as far as its spelling tells. */
  public static Optional<String> faultOf(String old, String name) {
    if (Tokens.isName(old)) {
      return faultOfName(name);
    }
    boolean isOperator =
        Tokens.of(name).stream()
            .anyMatch(token -> token.kind() == Lexeme.Kind.OPERATOR && token.text().equals(name));
    return isOperator
        ? Optional.empty()
        : Optional.of("\"" + name + "\" is not an operator; use symbols, as in <+>");
  }

  /** Why a word cannot be a name. */
  public static Optional<String> faultOfName(String name) {
    return Tokens.isName(name)
        ? Optional.empty()
        : Optional.of(
            "\"" + name + "\" is not a name; use letters, digits and _, and no reserved word");
  }
}
