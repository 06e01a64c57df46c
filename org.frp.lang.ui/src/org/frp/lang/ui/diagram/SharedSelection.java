package org.frp.lang.ui.diagram;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.diagram.Part;
import org.frp.lang.parser.Span;

/** Selects in the diagram what the caret is in, and in the text what is selected in the diagram. */
final class SharedSelection implements ISelectionListener {
  private final IWorkbenchPage page;
  private final IDocument text;
  private final ChartCanvas canvas;

  SharedSelection(IWorkbenchPage page, IDocument text, ChartCanvas canvas) {
    this.page = page;
    this.text = text;
    this.canvas = canvas;
    page.addPostSelectionListener(this);
    canvas.addListener(SWT.Dispose, event -> page.removePostSelectionListener(this));
    canvas.onSelection(this::selectInText);
  }

  /** The open text editors of the diagram's file. */
  List<ITextEditor> editors() {
    return Arrays.stream(page.getEditorReferences())
        .map(reference -> Adapters.adapt(reference.getEditor(false), ITextEditor.class))
        .filter(
            editor ->
                editor != null
                    && editor.getDocumentProvider() != null
                    && editor.getDocumentProvider().getDocument(editor.getEditorInput()) == text)
        .toList();
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (selection instanceof ITextSelection caret
        && part == page.getActivePart()
        && editors().contains(part)
        && isCurrent()) {
      canvas.mark(Part.at(canvas.chart(), caret.getOffset()).orElse(null));
      canvas.reveal();
    }
  }

  private void selectInText(Part part) {
    if (isCurrent()) {
      Span span = part.span(canvas.chart());
      editors().forEach(editor -> editor.selectAndReveal(span.offset(), span.length()));
    }
  }

  private boolean isCurrent() {
    return canvas.picture().document() != null
        && canvas.picture().document().text().equals(text.get());
  }
}
