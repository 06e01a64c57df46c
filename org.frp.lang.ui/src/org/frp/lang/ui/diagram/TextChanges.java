package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.editor.Edits;
import org.frp.lang.ui.workspace.OpenSource;

/** Works out an edit of the chart in the background, and makes it in the text. */
final class TextChanges {
  private final OpenSource source;
  private final ChartCanvas canvas;
  private final Consumer<String> refusals;

  TextChanges(OpenSource source, ChartCanvas canvas, Consumer<String> refusals) {
    this.source = source;
    this.canvas = canvas;
    this.refusals = refusals;
  }

  /** {@code done} gets the edits of the text, unless they were refused. */
  void make(Function<ChartEdits, List<TextEdit>> edit, Consumer<List<TextEdit>> done) {
    if (!canvas.picture().isEditable()) {
      return;
    }
    Document document = canvas.picture().document();
    Jobs.create(
            "Editing the statechart",
            monitor -> {
              try {
                List<TextEdit> edits = edit.apply(new ChartEdits(document));
                later(() -> apply(document, edits, () -> done.accept(edits)));
              } catch (Refusal refusal) {
                later(
                    () -> {
                      refusals.accept(refusal.getMessage());
                      refusal.place().ifPresent(place -> Windows.reveal(source.path(), place));
                    });
              }
            })
        .schedule();
  }

  private void apply(Document document, List<TextEdit> edits, Runnable done) {
    try {
      if (!source.mayChange(canvas.getShell())) {
        refusals.accept(source.path().getFileName() + " is read-only");
      } else if (!source.text().get().equals(document.text())) {
        refusals.accept("the text has changed meanwhile; try again");
      } else {
        refusals.accept("");
        done.run();
        Edits.apply(source.text(), Edits.of(edits));
      }
    } catch (CoreException | BadLocationException failure) {
      refusals.accept(failure.getMessage());
    }
  }

  private void later(Runnable action) {
    Windows.later(
        () -> {
          if (!canvas.isDisposed()) {
            action.run();
          }
        });
  }
}
