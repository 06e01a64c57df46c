package org.frp.lang.ui.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.frp.lang.ide.Formatter;

/** Indents a new line, and a closing brace that starts one. */
public final class Indenter implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text != null && command.text.matches("\\r\\n|[\\r\\n]")) {
      command.text += Formatter.indentAfter(document.get(), command.offset);
    } else if ("}".equals(command.text)) {
      Formatter.alignClosingBrace(document.get(), command.offset)
          .ifPresent(
              edit -> {
                command.offset = edit.offset();
                command.length += edit.length();
                command.text = edit.text() + "}";
              });
    }
  }
}
