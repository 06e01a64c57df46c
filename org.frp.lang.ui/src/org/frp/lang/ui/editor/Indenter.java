package org.frp.lang.ui.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.frp.lang.ide.Formatter;

/** Indents a new line. */
public final class Indenter implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text != null && command.text.matches("\\r\\n|[\\r\\n]")) {
      command.text += Formatter.indentAfter(document.get(), command.offset);
    }
  }
}
