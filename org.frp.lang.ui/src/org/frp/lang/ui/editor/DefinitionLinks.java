package org.frp.lang.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.SourceFiles;

/** Makes each name a link to its definition, which is looked for only when the link is followed. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  private record Link(IDocument buffer, IRegion region) implements IHyperlink {
    @Override
    public void open() {
      Jobs.create(
              "Open Definition",
              monitor ->
                  Documents.of(buffer)
                      .definition(region.getOffset())
                      .ifPresent(found -> Windows.reveal(found.file(), found.span())))
          .schedule();
    }

    @Override
    public IRegion getHyperlinkRegion() {
      return region;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public String getTypeLabel() {
      return null;
    }
  }

  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    IDocument buffer = viewer.getDocument();
    if (SourceFiles.path(buffer)
        .filter(path -> path.toString().endsWith(SourceFiles.PROGRAM))
        .isEmpty()) {
      return null;
    }
    return wordAt(buffer, region.getOffset())
        .map(word -> new IHyperlink[] {new Link(buffer, word)})
        .orElse(null);
  }

  /** The name or operator at an offset. It reads one line, and so suits the UI thread. */
  static Optional<IRegion> wordAt(IDocument buffer, int offset) {
    try {
      IRegion line = buffer.getLineInformationOfOffset(offset);
      int column = offset - line.getOffset();
      String text = buffer.get(line.getOffset(), line.getLength());
      // A test command is a comment that holds names.
      return Tokens.of(text.replaceFirst("^(\\s*)#[@-]", "$1  ")).stream()
          .filter(token -> token.isName() || token.kind() == Lexeme.Kind.OPERATOR)
          .filter(token -> token.offset() <= column && column <= token.end())
          .reduce((first, second) -> second)
          .map(token -> new Region(line.getOffset() + token.offset(), token.text().length()));
    } catch (BadLocationException outside) {
      return Optional.empty();
    }
  }
}
