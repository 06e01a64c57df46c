package org.frp.lang.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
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
    return Tokens.of(buffer.get()).stream()
        .filter(
            token ->
                (token.isName() || token.kind() == Lexeme.Kind.OPERATOR)
                    && token.offset() <= region.getOffset()
                    && region.getOffset() <= token.end())
        .reduce((first, second) -> second)
        .map(
            token ->
                new IHyperlink[] {
                  new Link(buffer, new Region(token.offset(), token.text().length()))
                })
        .orElse(null);
  }
}
