package org.frp.lang.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** A command on the text being edited. */
public abstract class EditorCommand extends AbstractHandler {
  protected abstract void run(ITextEditor editor, ITextViewer viewer) throws BadLocationException;

  @Override
  public final Object execute(ExecutionEvent event) throws ExecutionException {
    ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
    ITextViewer viewer = Adapters.adapt(editor, ITextViewer.class);
    try {
      if (viewer != null) {
        run(editor, viewer);
      }
      return null;
    } catch (BadLocationException failure) {
      throw new ExecutionException("a place outside the text", failure);
    }
  }

  /** Has the user asked about a read-only file, as typing in it would. */
  protected static boolean mayChange(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState();
  }
}
