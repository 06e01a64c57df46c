package org.frp.lang.ui.diagram;

import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.layout.Rect;

/** A field over the canvas for a name or a guard. It stays open while what it holds is refused. */
final class InlineText {
  private static final int NARROWEST = 200;

  private final ChartCanvas canvas;
  private Text field;

  InlineText(ChartCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseDown, event -> close());
  }

  /** Enter hands the text to {@code accept}; Escape or a click beside it gives up. */
  void open(Rect place, String text, String hint, Consumer<String> accept) {
    close();
    Text opened = new Text(canvas, SWT.SINGLE | SWT.BORDER);
    field = opened;
    opened.setFont(JFaceResources.getTextFont());
    opened.setMessage(hint);
    opened.setText(text);
    Runnable fit = () -> fit(opened, canvas.viewport().toCanvas(place));
    fit.run();
    opened.addListener(SWT.Modify, event -> fit.run());
    opened.addListener(SWT.DefaultSelection, event -> accept.accept(opened.getText()));
    opened.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            close();
          }
        });
    opened.selectAll();
    opened.setFocus();
  }

  private void fit(Text opened, Rectangle over) {
    Rectangle room = canvas.getClientArea();
    var wanted = opened.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int width =
        Math.min(room.width, Math.max(NARROWEST, Math.max(over.width, wanted.x + wanted.y)));
    opened.setBounds(
        Math.max(0, Math.min(over.x + (over.width - width) / 2, room.width - width)),
        Math.max(0, Math.min(over.y + (over.height - wanted.y) / 2, room.height - wanted.y)),
        width,
        wanted.y);
  }

  void close() {
    if (field != null && !field.isDisposed()) {
      boolean focused = field.isFocusControl();
      field.dispose();
      canvas.ghost(null, null);
      if (focused) {
        canvas.forceFocus();
      }
    }
    field = null;
  }
}
