package org.frp.lang.ui.simulator;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.frp.lang.diagram.watch.Gadget;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;

/**
 * Draws a gadget on its card: its name, the thing itself, and its pin. A board is dark in every
 * theme.
 */
final class GadgetPainter {
  static final int BOARD = 0x16222e;
  static final int PRINT = 0xe6edf3;
  static final int FAINT = 0x93a5b8;

  private static final int CARD = 0x223446;
  private static final int WELL = 0x0c141c;
  private static final int METAL = 0xb8c4d0;
  private static final int ACCENT = 0x4db8ff;
  private static final int DIGITS = 0x7ee787;
  private static final int OPAQUE = 0xff;
  private static final int CORNER = 10;

  private final GC gc;
  private final Gadget gadget;
  private final Rectangle card;
  private final Rectangle face;

  GadgetPainter(GC gc, Gadget gadget, Rectangle card) {
    this.gc = gc;
    this.gadget = gadget;
    this.card = card;
    face = face(card);
  }

  /** The part of a card between its name and its pin. */
  static Rectangle face(Rectangle card) {
    int margin = card.height / 10;
    int line = card.height / 4;
    return new Rectangle(
        card.x + margin, card.y + line, card.width - 2 * margin, card.height - 2 * line);
  }

  /** The switch beside a button, which holds it down. */
  static Rectangle latch(Rectangle card) {
    Rectangle face = face(card);
    int width = face.height / 3;
    return new Rectangle(
        face.x + face.width - width, face.y + face.height / 6, width, face.height * 2 / 3);
  }

  /** Where a slider's knob travels. */
  static Rectangle track(Rectangle card) {
    Rectangle face = face(card);
    int knob = face.height / 5;
    return new Rectangle(face.x + knob, face.y + face.height * 3 / 4 - 2, face.width - 2 * knob, 5);
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  void paint(Moment moment, boolean hasFocus) {
    Value next = gadget.kind().isControl() ? moment.next(gadget.signal()) : null;
    Value value = next == null ? moment.value(gadget.signal()) : next;
    Value powerCell = gadget.power() < 0 ? null : moment.value(gadget.power());
    Power power = powerCell == null ? Power.ON : OutputColumn.DevicePower.power(powerCell);
    fill(card, CARD, CORNER);
    switch (gadget.kind()) {
      case BUTTON -> button(Value.TRUE.equals(value));
      case SLIDER -> slider(value);
      case LED -> lamp(Value.TRUE.equals(value) ? 1 : 0);
      case DIMMER -> lamp(gadget.share(value));
      case DIAL -> display(value == null ? "" : value + " ▸", PRINT);
      case FIELD -> display(Objects.toString(value, ""), PRINT);
      case CLOCK, READOUT, SERIAL_IN, SERIAL_TEXT, SERIAL_BYTES ->
          display(Objects.toString(value, ""), DIGITS);
    }
    int line = face.y - card.y;
    write(
        gadget.name(),
        new Rectangle(card.x, card.y + 1, card.width, line),
        PRINT,
        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    if (power != Power.ON) {
      gc.setAlpha(OPAQUE * 2 / 3);
      fill(card, BOARD, CORNER);
      gc.setAlpha(OPAQUE);
    }
    write(
        caption(value, power, gadget.mode() < 0 ? null : moment.value(gadget.mode())),
        new Rectangle(card.x, face.y + face.height, card.width, line),
        FAINT,
        JFaceResources.getDefaultFont());
    if (hasFocus) {
      gc.setForeground(colour(ACCENT));
      gc.drawRoundRectangle(card.x, card.y, card.width - 1, card.height - 1, CORNER, CORNER);
    }
  }

  private String caption(Value value, Power power, Value mode) {
    if (mode != null) {
      return mode + (power == Power.ON && !gadget.wire().isEmpty() ? " · " + gadget.wire() : "");
    }
    if (power != Power.ON) {
      return power.toString().toLowerCase(Locale.ROOT);
    }
    boolean isDimmed = gadget.kind() == Gadget.Kind.DIMMER && value != null;
    return gadget.wire() + (isDimmed ? " · " + Math.round(gadget.share(value) * 100) + "%" : "");
  }

  private void button(boolean down) {
    int radius = face.height / 2 - 2;
    disc(radius, WELL, 0);
    if (!down) {
      disc(radius - 3, blend(METAL, WELL, 0.55), 1);
    }
    disc(radius - (down ? 5 : 4), down ? ACCENT : METAL, down ? 0 : -2);
    Rectangle slot = latch(card);
    fill(slot, WELL, slot.width);
    int size = slot.width - 4;
    fill(
        new Rectangle(slot.x + 2, down ? slot.y + 2 : slot.y + slot.height - size - 2, size, size),
        down ? ACCENT : FAINT,
        size);
  }

  private void slider(Value value) {
    Rectangle track = track(card);
    int travelled = (int) Math.round(gadget.share(value) * track.width);
    fill(track, WELL, track.height);
    fill(new Rectangle(track.x, track.y, travelled, track.height), ACCENT, track.height);
    int knob = face.height / 5;
    fill(
        new Rectangle(track.x + travelled - knob, track.y + 2 - knob, 2 * knob, 2 * knob),
        METAL,
        2 * knob);
    write(
        Objects.toString(value, ""),
        new Rectangle(face.x, face.y, face.width, face.height / 2),
        PRINT,
        JFaceResources.getTextFont());
  }

  private void lamp(double duty) {
    // The eye sees a small duty as far brighter than it is.
    double brightness = Math.sqrt(duty);
    int radius = face.height * 3 / 8;
    gc.setAlpha((int) (22 * brightness));
    for (int halo = radius + face.height / 4; halo > radius; halo -= 2) {
      disc(halo, gadget.rgb(), 0);
    }
    gc.setAlpha(OPAQUE);
    disc(radius + 1, blend(WELL, gadget.rgb(), 0.5 * brightness), 0);
    disc(radius - 1, blend(WELL, gadget.rgb(), 0.2 + 0.8 * brightness), 0);
    gc.setAlpha((int) (30 + 110 * brightness));
    disc(radius / 3, PRINT, -radius / 3);
    gc.setAlpha(OPAQUE);
  }

  private void display(String text, int ink) {
    Rectangle window =
        new Rectangle(face.x, face.y + face.height / 6, face.width, face.height * 2 / 3);
    fill(window, WELL, CORNER / 2);
    if (gadget.kind().isControl()) {
      gc.setForeground(colour(FAINT));
      gc.drawRoundRectangle(
          window.x, window.y, window.width, window.height, CORNER / 2, CORNER / 2);
    }
    write(text, window, ink, JFaceResources.getTextFont());
  }

  private void disc(int radius, int rgb, int drop) {
    gc.setBackground(colour(rgb));
    gc.fillOval(
        face.x + face.width / 2 - radius,
        face.y + face.height / 2 - radius + drop,
        2 * radius,
        2 * radius);
  }

  private void fill(Rectangle place, int rgb, int corner) {
    gc.setBackground(colour(rgb));
    gc.fillRoundRectangle(place.x, place.y, place.width, place.height, corner, corner);
  }

  private void write(String text, Rectangle place, int rgb, Font font) {
    gc.setFont(font);
    gc.setForeground(colour(rgb));
    Captions.centre(gc, text, new Rectangle(place.x + 2, place.y, place.width - 4, place.height));
  }

  private static int blend(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |= (int) ((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
    }
    return mixed;
  }
}
