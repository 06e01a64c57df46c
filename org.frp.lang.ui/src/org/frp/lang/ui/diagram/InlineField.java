package org.frp.lang.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.frp.lang.diagram.edit.Field;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ui.Windows;
import org.frp.lang.util.UserError;

/** The field over a canvas, if one is open. It stays open while what it holds is refused. */
final class InlineField {
  private final ChartCanvas canvas;
  private final TextChanges changes;
  private final List<Runnable> listeners = new ArrayList<>();
  private FieldBox box;
  private Field field;
  private Consumer<Field.Outcome> accepted;

  InlineField(ChartCanvas canvas, TextChanges changes) {
    this.canvas = canvas;
    this.changes = changes;
    canvas.addListener(SWT.Dispose, event -> box = null);
  }

  /** Tells when a field opens, closes or is typed in. */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  Optional<FieldBox> box() {
    return Optional.ofNullable(box);
  }

  boolean isChanged() {
    return box != null && box.isChanged();
  }

  /** {@code whenAccepted} runs before the new picture is drawn. */
  void open(Rect place, Field next, Consumer<Field.Outcome> whenAccepted) {
    canvas.viewport().reveal(place);
    field = next;
    accepted = whenAccepted;
    box = new FieldBox(canvas, field, changes::current, place);
    box.listen(this::enter, this::close, this::tell);
    tell();
  }

  /** Enters what was typed, if anything was. False if that is refused. */
  boolean finish() {
    if (isChanged()) {
      enter(false);
    } else {
      close();
    }
    box().ifPresent(FieldBox::focus);
    return box == null;
  }

  private void enter(boolean despiteErrors) {
    String typed = box.typed();
    try {
      changes.make(
          edits -> field.commit().of(despiteErrors ? edits.despiteErrors() : edits, typed),
          outcome -> {
            close();
            accepted.accept(outcome);
          });
    } catch (UserError refusal) {
      box()
          .ifPresentOrElse(
              open -> open.say(refusal), () -> Windows.refuse("Edit", refusal.getMessage()));
    }
  }

  void close() {
    if (box != null) {
      FieldBox closing = box;
      box = null;
      closing.dispose();
      canvas.ghost(List.of(), null);
      tell();
    }
  }

  private void tell() {
    listeners.forEach(Runnable::run);
  }
}
