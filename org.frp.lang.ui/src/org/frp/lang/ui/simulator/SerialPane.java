package org.frp.lang.ui.simulator;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.watch.Gadget.Kind;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.SerialText;

/**
 * A terminal on the board's serial port. It takes no room for a program that does not use the port.
 */
final class SerialPane {
  private final Composite pane;
  private final Text received;
  private final Text entry;
  private String shown = "";

  SerialPane(Composite parent, Consumer<byte[]> send) {
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    received = new Text(pane, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    received.setFont(JFaceResources.getTextFont());
    received.setToolTipText("What the board has sent on its serial port");
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(received);
    entry = new Text(pane, SWT.SINGLE | SWT.BORDER);
    entry.setMessage("Send to the serial port");
    entry.setToolTipText(
        "Enter sends it with a line feed. <1B> is one byte, and a line that ends in one gets no line feed.");
    GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(entry);
    entry.addListener(
        SWT.DefaultSelection,
        event -> {
          send.accept(SerialText.typed(entry.getText()));
          entry.setText("");
        });
    pane.setVisible(false);
  }

  /** Null empties it. */
  void show(Moment moment) {
    boolean isSimulated = moment != null && moment.serial() != null;
    boolean isUsed =
        isSimulated
            && !moment.panel().all(Kind.SERIAL_IN, Kind.SERIAL_TEXT, Kind.SERIAL_BYTES).isEmpty();
    entry.setEnabled(isUsed && !moment.panel().all(Kind.SERIAL_IN).isEmpty());
    if (isUsed != pane.getVisible()) {
      pane.setVisible(isUsed);
      pane.getParent().layout();
    }
    String text = isUsed ? moment.serial() : "";
    if (!text.equals(shown)) {
      shown = text;
      received.setText("");
      received.append(text);
    }
  }
}
