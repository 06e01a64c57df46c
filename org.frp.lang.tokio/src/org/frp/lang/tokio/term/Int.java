package org.frp.lang.tokio.term;

import java.math.BigInteger;

/** An integer. Its unit does not tell it from another, but the two units of time do not mix. */
public record Int(BigInteger value, Unit unit) implements Term {
  /** What it counts. */
  public enum Unit {
    NONE,
    MILLISECONDS,
    INSTANTS
  }

  public Int(BigInteger value) {
    this(value, Unit.NONE);
  }

  public static Int of(long value) {
    return new Int(BigInteger.valueOf(value));
  }

  public Int in(Unit other) {
    return new Int(value, other);
  }

  /**
   * The unit that some numbers share.
   *
   * @throws Fault if one is a duration, and another counts instants
   */
  public static Unit unitOf(Term... numbers) {
    Unit shared = Unit.NONE;
    for (Term number : numbers) {
      if (number instanceof Int whole && whole.unit != Unit.NONE) {
        if (shared != Unit.NONE && shared != whole.unit) {
          throw Fault.fatal(
              "time and length count instants, but a duration counts milliseconds; use elapsed(T)");
        }
        shared = whole.unit;
      }
    }
    return shared;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Int whole && value.equals(whole.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
