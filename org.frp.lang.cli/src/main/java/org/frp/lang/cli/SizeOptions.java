package org.frp.lang.cli;

import org.frp.lang.ir.NumberSizes;
import picocli.CommandLine.Option;

/** The options that give the number sizes of the chip that a program is for. */
final class SizeOptions {
  @Option(names = "--int-bits", paramLabel = "16|32", description = "The width of the chip's int.")
  Integer intBits;

  @Option(
      names = "--long-bits",
      paramLabel = "32|64",
      description = "The width of the chip's long.")
  Integer longBits;

  @Option(
      names = "--double-bits",
      paramLabel = "32|64",
      description = "The width of the chip's double, and so of Double.")
  Integer doubleBits;

  void check() {
    over(NumberSizes.HOST);
  }

  /** The sizes that were given, and {@code base}'s for the others. */
  NumberSizes over(NumberSizes base) {
    return new NumberSizes(
        bits("--int-bits", intBits, Short.SIZE, base.intBits()),
        bits("--long-bits", longBits, Integer.SIZE, base.longBits()),
        bits("--double-bits", doubleBits, Float.SIZE, base.doubleBits()),
        base.intIs32());
  }

  private static int bits(String option, Integer given, int narrow, int otherwise) {
    if (given != null && given != narrow && given != 2 * narrow) {
      throw new WrongCall("%s is %d or %d, not %d".formatted(option, narrow, 2 * narrow, given));
    }
    return given == null ? otherwise : given;
  }
}
