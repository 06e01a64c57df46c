package org.frp.lang.tests.random;

/** Numbers and characters: mostly small ones, so that comparisons go both ways. */
final class Literals {
  private static final String REALS = "0.0 0.0 1.0 1.0 2.0 0.5 0.1 0.25 1.5 3.0 10.0 2.75 100.0";
  private static final String EXTREME_FLOATS =
      "3.4e38 1.0e-38 1.0e-44 16777216.0 16777217.0 2147483648.0 2147483520.0 0.49999997";
  private static final String EXTREME_DOUBLES =
      "1.7e308 2.3e-308 5.0e-324 9007199254740993.0 2147483647.5 2147483648.0 9.3e18 1.0e39";

  private final Dice dice;
  private final Dialect dialect;

  Literals(Dice dice, Dialect dialect) {
    this.dice = dice;
    this.dialect = dialect;
  }

  String of(Sort sort) {
    if (sort.isSized()) {
      return "as" + sort + "(" + sized(sort) + ")";
    }
    if (sort.equals(Sort.CHAR)) {
      return "'" + dice.word("a b z 0 * /") + "'";
    }
    String digits = sort.isReal() ? real(sort) : Long.toString(magnitude());
    if (sort.equals(Sort.INT) && dice.percent(2)) {
      return "(-" + dialect.greatestInt() + " - 1)";
    }
    return dice.percent(20) ? "(-" + digits + ")" : digits;
  }

  /** It fits the sort, and has that type only where its use says so. */
  String sized(Sort sort) {
    boolean signed = sort.spelling().startsWith("I");
    int bits = Integer.parseInt(sort.spelling().replaceAll("\\D", ""));
    long greatest = -1L >>> Long.SIZE - bits + (signed ? 1 : 0);
    long value =
        greatest
            & switch (dice.below(10)) {
              case 0 -> greatest - dice.below(2);
              case 1, 2 -> (1L << dice.below(bits)) - dice.below(2);
              case 3 -> dice.bits();
              case 4 -> Long.parseLong(dice.word("7 8 15 16 31 32 63 64 100"));
              default -> dice.below(6);
            };
    if (signed && dice.percent(25)) {
      return "(" + ~value + ")";
    }
    return switch (dice.below(6)) {
      case 0 -> "0x" + Long.toHexString(value);
      case 1 -> "0b" + Long.toBinaryString(value);
      default -> Long.toUnsignedString(value);
    };
  }

  long magnitude() {
    long greatest = dialect.greatestInt();
    return switch (dice.below(20)) {
      case 0 -> greatest - dice.below(2);
      case 1 -> Math.min(greatest, (1L << dice.below(63)) - dice.below(2));
      case 2 -> dice.bits() & greatest;
      case 3 -> Long.parseLong(dice.word("15 16 17 31 32 33 63 64 127 128 255 256 1000"));
      default -> dice.below(6);
    };
  }

  /** A literal takes the type of its use, so one that fits only its own type is pinned to it. */
  private String real(Sort sort) {
    if (!dialect.hasExtremeReals()) {
      return "as" + sort + "(" + dice.word(REALS) + ")";
    }
    if (dice.percent(90)) {
      return dice.word(REALS);
    }
    String extreme = dice.word(sort.equals(Sort.FLOAT) ? EXTREME_FLOATS : EXTREME_DOUBLES);
    return "as" + sort + "(" + extreme + ")";
  }
}
