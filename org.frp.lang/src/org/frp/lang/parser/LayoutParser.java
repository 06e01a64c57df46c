package org.frp.lang.parser;

import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResource;
import org.frp.lang.parser.antlr.FrpParser;
import org.frp.lang.parser.antlr.internal.InternalFrpParser;

/** The generated parser on {@link Tokens}, with its own recovery and messages. */
public class LayoutParser extends FrpParser {
  /** Xtext makes the parser proper out of sight; this carries it back to {@link #doParse}. */
  private final ThreadLocal<RecoveringParser> running = new ThreadLocal<>();

  /** The syntax errors of a loaded resource. */
  public static List<SyntaxError> errorsOf(XtextResource resource) {
    return resource.getParseResult() instanceof Result result ? result.errors : List.of();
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
          parsed.getRootASTElement(),
          parsed.getRootNode(),
          parsed.hasSyntaxErrors() || !errors.isEmpty());
      this.errors = List.copyOf(errors);
    }
  }
}
