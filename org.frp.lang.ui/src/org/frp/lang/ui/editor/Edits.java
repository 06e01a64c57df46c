package org.frp.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.frp.lang.ide.TextEdit;

/** Applies edits to a buffer as one step of its undo history. */
public final class Edits {
  private Edits() {}

  public static MultiTextEdit of(List<TextEdit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
    return all;
  }

  public static void apply(IDocument document, MultiTextEdit edit) throws BadLocationException {
    Optional<IDocumentUndoManager> history =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    history.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      edit.apply(document);
    } finally {
      history.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }
}
