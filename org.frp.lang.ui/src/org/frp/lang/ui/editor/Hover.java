package org.frp.lang.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.frp.lang.ui.workspace.Documents;

/**
 * A name's type and comment. The editor asks for the region on the UI thread, and the rest off it.
 */
public final class Hover implements ITextHover, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return DefinitionLinks.wordAt(viewer.getDocument(), offset).orElse(null);
  }

  @Override
  public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    return Documents.of(viewer.getDocument())
        .hover(region.getOffset())
        .map(found -> (found.signature() + "\n\n" + found.documentation()).strip())
        .orElse(null);
  }

  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return (String) getHoverInfo2(viewer, region);
  }
}
