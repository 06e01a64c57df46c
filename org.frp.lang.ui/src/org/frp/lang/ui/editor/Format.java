package org.frp.lang.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.ide.Formatter;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.util.UserError;

/** Formats the text, replacing only from the first difference to the last. */
public final class Format extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, ITextViewer viewer) {
    IDocument buffer = viewer.getDocument();
    String text = buffer.get();
    if (mayChange(editor)) {
      Jobs.create(
              "Format",
              monitor -> {
                String formatted =
                    Formatter.format(text)
                        .orElseThrow(
                            () ->
                                new UserError(
                                    "The text has a syntax error, and is left as it is."));
                Windows.later(() -> replace(buffer, text, formatted));
              })
          .schedule();
    }
  }

  private static void replace(IDocument buffer, String text, String formatted) {
    if (!buffer.get().equals(text) || text.equals(formatted)) {
      return;
    }
    try {
      Edits.apply(buffer, Edits.of(List.of(TextEdit.between(text, formatted))));
    } catch (BadLocationException outside) {
      ILog.get().error("cannot format", outside);
    }
  }
}
