package org.frp.lang.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.frp.lang.parser.Lexeme.Kind;
import org.frp.lang.parser.antlr.internal.InternalFrpParser;

/** Feeds lexemes to the generated parser. A token's index is its lexeme's. */
final class LexemeSource implements TokenSource {
  private static final Map<String, Integer> TYPES = new HashMap<>();

  static {
    for (int type = 0; type < InternalFrpParser.tokenNames.length; type++) {
      TYPES.put(InternalFrpParser.tokenNames[type], type);
    }
  }

  private final List<Lexeme> lexemes;
  private int next;

  LexemeSource(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
  }

  List<Lexeme> lexemes() {
    return lexemes;
  }

  @Override
  public Token nextToken() {
    if (next == lexemes.size()) {
      return Token.EOF_TOKEN;
    }
    Lexeme lexeme = lexemes.get(next++);
    String name =
        lexeme.kind() == Kind.KEYWORD ? "'" + lexeme.text() + "'" : "RULE_" + lexeme.kind();
    CommonToken token =
        new CommonToken(TYPES.getOrDefault(name, InternalFrpParser.RULE_INVALID), lexeme.text());
    token.setStartIndex(lexeme.offset());
    token.setStopIndex(lexeme.end() - 1);
    return token;
  }

  @Override
  public String getSourceName() {
    return "mfrp";
  }
}
