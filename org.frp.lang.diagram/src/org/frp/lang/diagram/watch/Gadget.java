package org.frp.lang.diagram.watch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;

/**
 * What stands for one port or device on a {@link Panel}.
 *
 * @param wire where it is on the board, such as {@code D2}
 * @param signal its place among the signals
 * @param power the place of its power among the signals, or -1 for an ordinary port
 * @param mode the same of its mode, or -1 if it has no modes
 * @param fullScale the top of a slider's or a dimmer's range, which starts at 0
 */
public record Gadget(
    String name, Kind kind, String wire, int signal, int power, int mode, double fullScale) {
  private static final int PLAIN_LED = 0x4db8ff;

  private static final double NOTCH = 0.01;

  private record Tint(String word, int rgb) {}

  private static final List<Tint> TINTS =
      List.of(
          new Tint("red", 0xff453a),
          new Tint("yellow", 0xffd60a),
          new Tint("amber", 0xffa50a),
          new Tint("orange", 0xff8c1a),
          new Tint("green", 0x32d74b),
          new Tint("white", 0xf4f4f4));

  /** How it looks, and what a user can do with it. */
  public enum Kind {
    BUTTON,
    SLIDER,
    /** An enumeration, which a click turns to its next value. */
    DIAL,
    /** An input whose value is typed. */
    FIELD,
    CLOCK,
    SERIAL_IN,
    LED,
    DIMMER,
    READOUT,
    /** A line of text whenever the value changes. */
    SERIAL_TEXT,
    SERIAL_BYTES;

    /** Whether a user sets it on the panel itself. */
    public boolean isControl() {
      return compareTo(FIELD) <= 0;
    }
  }

  /** How far a number is along its range, from 0 to 1. */
  public double share(Value value) {
    double number =
        value instanceof Value.Real real
            ? real.value()
            : value instanceof Value.Int whole ? whole.value() : 0;
    return number > 0 ? Math.min(1, number / fullScale) : 0;
  }

  /** A round value, of the type of another, that far along its range. */
  public String valueAt(double share, Value like) {
    int decimals = like instanceof Value.Real ? 2 - (int) Math.ceil(Math.log10(fullScale / 4)) : 0;
    return BigDecimal.valueOf(Math.max(0, Math.min(1, share)) * fullScale)
        .setScale(Math.max(0, decimals), RoundingMode.HALF_UP)
        .toPlainString();
  }

  /** The value some notches up or down from another. */
  public String nudged(Value value, int notches) {
    if (value instanceof Value.Data data && kind == Kind.DIAL) {
      List<Type.Constructor> choices = data.type().constructors();
      return choices.get(Math.floorMod(data.constructor() + notches, choices.size())).name();
    }
    if (kind == Kind.SLIDER) {
      double notch = value instanceof Value.Int ? Math.max(NOTCH, 1 / fullScale) : NOTCH;
      return valueAt(share(value) + notches * notch, value);
    }
    if (value instanceof Value.Int whole) {
      return new Value.Int(whole.value() + notches, whole.type()).toString();
    }
    return (value instanceof Value.Real real
            ? new Value.Real(real.value() + notches, real.type())
            : value)
        .toString();
  }

  /** The colour that a word of its name says, as in {@code carRed}; otherwise blue. */
  public int rgb() {
    List<String> words =
        List.of(name.replaceAll("(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT).split("[_0-9]+"));
    return TINTS.stream()
        .filter(tint -> words.contains(tint.word()))
        .mapToInt(Tint::rgb)
        .findFirst()
        .orElse(PLAIN_LED);
  }
}
