package org.frp.lang.ui.simulator;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.sim.Value;

/** The field in which an input's value is typed. A control has one open at most. */
final class ValueField {
  private final Composite parent;
  private Text field;
  private Consumer<String> typed;

  ValueField(Composite parent) {
    this.parent = parent;
  }

  /** The caller places it. Enter, or the loss of the focus, reports a changed text. */
  Text open(Value value, Consumer<String> changed) {
    close();
    typed =
        text -> {
          if (!text.equals(value.toString())) {
            changed.accept(text);
          }
        };
    field = new Text(parent, SWT.SINGLE);
    field.setText(value.toString());
    field.selectAll();
    field.addListener(SWT.DefaultSelection, event -> accept());
    field.addListener(SWT.FocusOut, event -> accept());
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            close();
          }
        });
    return field;
  }

  void accept() {
    if (field != null) {
      String text = field.getText();
      close();
      typed.accept(text);
    }
  }

  void close() {
    Text open = field;
    field = null;
    if (open != null) {
      if (open.isFocusControl()) {
        parent.forceFocus();
      }
      open.dispose();
    }
  }
}
