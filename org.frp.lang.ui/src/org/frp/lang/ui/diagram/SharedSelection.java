package org.frp.lang.ui.diagram;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.frp.lang.diagram.Part;
import org.frp.lang.parser.Span;

/** Selects in the diagram what the caret is in, and in the text what is selected in the diagram. */
final class SharedSelection implements ISelectionListener {
  private final IWorkbenchPage page;
  private final IDocument text;
  private final TextEditors editors;
  private final ChartCanvas canvas;

  SharedSelection(IWorkbenchPage page, IDocument text, ChartCanvas canvas) {
    this.page = page;
    this.text = text;
    editors = new TextEditors(text);
    this.canvas = canvas;
    page.addPostSelectionListener(this);
    canvas.addListener(SWT.Dispose, event -> page.removePostSelectionListener(this));
    canvas.onSelection(this::selectInText);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (selection instanceof ITextSelection caret
        && part == page.getActivePart()
        && editors.all().contains(part)
        && isCurrent()) {
      canvas.mark(Part.at(canvas.chart(), caret.getOffset()).orElse(null));
      canvas.reveal();
    }
  }

  private void selectInText(Part part) {
    if (isCurrent()) {
      Span span = part.span(canvas.chart());
      editors.all().forEach(editor -> editor.selectAndReveal(span.offset(), span.length()));
    }
  }

  private boolean isCurrent() {
    return canvas.picture().document() != null
        && canvas.picture().document().text().equals(text.get());
  }
}
