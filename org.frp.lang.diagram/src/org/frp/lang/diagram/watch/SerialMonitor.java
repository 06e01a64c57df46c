package org.frp.lang.diagram.watch;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.frp.lang.sim.Value;

/** What a terminal on the board's serial port has received in a run. */
final class SerialMonitor {
  private static final int SHOWN_BYTES = 4000;

  private final List<Gadget> senders;

  /** A byte in each character. */
  private final StringBuilder bytes = new StringBuilder();

  SerialMonitor(Panel panel) {
    senders = panel.all(Gadget.Kind.SERIAL_TEXT, Gadget.Kind.SERIAL_BYTES);
  }

  List<Gadget> senders() {
    return senders;
  }

  /** Hears a sender's value in an iteration and in the one before; null while it is off. */
  void hear(Gadget sender, Value before, Value now) {
    if (sender.kind() == Gadget.Kind.SERIAL_BYTES) {
      if (now instanceof Value.Int code && code.value() >= 0) {
        bytes.append((char) (code.value() & 0xff));
      }
    } else if (now != null && !now.equals(before)) {
      byte[] line = (sender.name() + "=" + now + "\n").getBytes(StandardCharsets.UTF_8);
      bytes.append(new String(line, StandardCharsets.ISO_8859_1));
    }
  }

  int length() {
    return bytes.length();
  }

  void rewind(int length) {
    bytes.setLength(length);
  }

  /** The end of it. */
  String text() {
    return SerialText.shown(
        bytes.substring(Math.max(0, length() - SHOWN_BYTES)).getBytes(StandardCharsets.ISO_8859_1));
  }
}
