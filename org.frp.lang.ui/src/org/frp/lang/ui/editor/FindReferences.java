package org.frp.lang.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.ide.Document;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.util.UserError;

/** Lists in the Search view where the project uses the name at the caret. */
public final class FindReferences extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, ITextViewer viewer) {
    IDocument buffer = viewer.getDocument();
    int offset = viewer.getSelectedRange().x;
    Jobs.create(
            "References",
            monitor -> {
              Document document = Documents.of(buffer);
              Span name =
                  document
                      .nameAt(offset)
                      .orElseThrow(() -> new UserError("Put the caret on a name first."));
              ReferenceSearch search =
                  new ReferenceSearch(document, name, Documents.project(buffer));
              Windows.later(() -> NewSearchUI.runQueryInBackground(search));
            })
        .schedule();
  }
}
