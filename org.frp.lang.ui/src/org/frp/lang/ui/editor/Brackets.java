package org.frp.lang.ui.editor;

import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
import org.frp.lang.ui.workspace.SourceFiles;

/** Shows the partner of the bracket at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
  private static final String PAIRS = "()[]{}";

  public Brackets() {
    super(PAIRS.toCharArray());
  }

  @Override
  public IRegion match(IDocument document, int offset) {
    return super.match(document == null ? null : codeOf(document, offset), offset);
  }

  /** In a program, brackets in comments, characters and strings do not count. */
  private static IDocument codeOf(IDocument document, int offset) {
    String text = document.get();
    boolean nearBracket =
        IntStream.of(offset - 1, offset)
            .anyMatch(at -> at >= 0 && at < text.length() && PAIRS.indexOf(text.charAt(at)) >= 0);
    if (!nearBracket
        || SourceFiles.path(document)
            .filter(path -> path.toString().endsWith(SourceFiles.PROGRAM))
            .isEmpty()) {
      return document;
    }
    StringBuilder code = new StringBuilder();
    for (Lexeme token : Tokens.of(text)) {
      boolean holdsCaret = token.offset() < offset && offset <= token.end();
      code.append(
          token.kind() == Lexeme.Kind.KEYWORD || holdsCaret
              ? token.text()
              : " ".repeat(token.text().length()));
    }
    return new org.eclipse.jface.text.Document(code.toString());
  }
}
