package org.frp.lang.parser;

import java.util.List;
import java.util.Objects;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.frp.lang.frp.FrpFactory;
import org.frp.lang.parser.antlr.FrpParser;
import org.frp.lang.parser.antlr.internal.InternalFrpParser;

/** The generated parser on {@link Tokens}, with its own recovery and messages. */
public class LayoutParser extends FrpParser {
  /** Xtext makes the parser proper out of sight; this carries it back to {@link #doParse}. */
  private final ThreadLocal<RecoveringParser> running = new ThreadLocal<>();

  public static List<SyntaxError> errorsOf(IParseResult parsed) {
    return parsed instanceof Result result ? result.errors : List.of();
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    return new LexemeSource(
        Tokens.of(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1)));
  }

  @Override
  protected InternalFrpParser createParser(XtextTokenStream stream) {
    running.set(new RecoveringParser(stream, getGrammarAccess()));
    return running.get();
  }

  @Override
  protected IParseResult doParse(
      String ruleName, CharStream in, NodeModelBuilder builder, int lookAhead) {
    try {
      return new Result(super.doParse(ruleName, in, builder, lookAhead), running.get().errors());
    } finally {
      running.remove();
    }
  }

  /** Layout depends on everything before it. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  private static final class Result extends ParseResult {
    private final List<SyntaxError> errors;

    Result(IParseResult parsed, List<SyntaxError> errors) {
      super(
          Objects.requireNonNullElseGet(
              parsed.getRootASTElement(), FrpFactory.eINSTANCE::createSourceFile),
          parsed.getRootNode(),
          parsed.hasSyntaxErrors() || !errors.isEmpty());
      this.errors = List.copyOf(errors);
    }
  }
}
