package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Field;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.ui.editor.Edits;
import org.frp.lang.ui.editor.RenameCommand;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.OpenSource;
import org.frp.lang.util.UserError;

/**
 * Makes the edits of a chart in the text, and has the new picture drawn. It works on the UI thread,
 * so that the next key finds the result of the one before.
 */
final class TextChanges {
  private final OpenSource source;
  private final Pictures pictures;
  private final ChartCanvas canvas;

  TextChanges(OpenSource source, Pictures pictures, ChartCanvas canvas) {
    this.source = source;
    this.pictures = pictures;
    this.canvas = canvas;
  }

  /** Of the text as it is now. Any thread may ask. */
  ChartEdits current() {
    try {
      return new ChartEdits(pictures.document(), Documents.project(source.text()));
    } catch (CoreException failure) {
      throw new UserError(failure.getMessage(), failure);
    }
  }

  /** Whether the indexes and spans of the picture hold for the text. */
  boolean isPictureCurrent() {
    return canvas.picture().isEditable()
        && canvas.picture().document().text().equals(source.text().get());
  }

  /**
   * {@code before} runs once the edit is certain, and before its picture is drawn.
   *
   * @throws UserError with the reason, if it was not made
   */
  void make(Function<ChartEdits, Field.Outcome> edit, Consumer<Field.Outcome> before) {
    ChartEdits edits = current();
    Document document = edits.document();
    Field.Outcome outcome = edit.apply(edits);
    List<TextEdit> own = outcome.edits().getOrDefault(document.file(), List.of());
    try {
      if (!own.isEmpty() && !source.mayChange(canvas.getShell())) {
        throw new UserError(source.path().getFileName() + " is read-only");
      }
      if (!source.text().get().equals(document.text())) {
        throw new UserError("the text has changed meanwhile; try again");
      }
      before.accept(outcome);
      if (outcome.edits().keySet().stream().anyMatch(file -> !file.equals(document.file()))) {
        RenameCommand.apply(
            "Rename", source.text(), document, project -> new Renaming(outcome.edits(), Map.of()));
      } else if (!own.isEmpty()) {
        Edits.apply(source.text(), Edits.of(own));
        pictures.drawNow(edits.after(own));
      }
    } catch (CoreException | BadLocationException failure) {
      throw new UserError(failure.getMessage(), failure);
    }
  }
}
