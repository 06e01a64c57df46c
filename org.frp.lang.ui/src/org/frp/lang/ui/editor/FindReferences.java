package org.frp.lang.ui.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.ide.Location;
import org.frp.lang.io.Lines;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.util.UserError;

/** Lists where the project uses the name at the caret, and goes to the one chosen. */
public final class FindReferences extends EditorCommand {
  private static final String TITLE = "References";

  @Override
  protected void run(ITextEditor editor, ITextViewer viewer) {
    IDocument buffer = viewer.getDocument();
    int offset = viewer.getSelectedRange().x;
    Jobs.create(
            TITLE,
            monitor -> {
              Map<Object, String> labels = new LinkedHashMap<>();
              Documents.of(buffer)
                  .references(offset, Documents.project(buffer))
                  .forEach(found -> labels.put(found, label(found)));
              if (labels.isEmpty()) {
                throw new UserError("Put the caret on a name first.");
              }
              Windows.withPage(
                  page -> {
                    ElementListSelectionDialog dialog =
                        new ElementListSelectionDialog(
                            page.getWorkbenchWindow().getShell(),
                            LabelProvider.createTextProvider(labels::get));
                    dialog.setTitle(TITLE);
                    dialog.setElements(labels.keySet().toArray());
                    if (dialog.open() == Window.OK
                        && dialog.getFirstResult() instanceof Location chosen) {
                      Windows.reveal(chosen.file(), chosen.span());
                    }
                  });
            })
        .schedule();
  }

  private static String label(Location location) {
    String text = Documents.SOURCES.read(location.file()).orElseThrow();
    Lines lines = new Lines(text);
    int line = lines.lineOf(location.span().offset());
    return String.format(
        "%s:%4d  %s",
        location.file().getFileName(),
        line,
        text.substring(lines.startOf(line), lines.endOf(line)).strip());
  }
}
