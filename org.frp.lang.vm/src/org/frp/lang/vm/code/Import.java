package org.frp.lang.vm.code;

/**
 * A function that an image needs. The host must have one that agrees in all three.
 *
 * @param words how many its arguments and results take
 */
public record Import(String name, String signature, int words) {
  private static final int APPLY_WORDS = 4;

  /** A function of the machine's own library, such as {@code i64.add}, for {@code apply}. */
  public static Import ofLibrary(String name) {
    return new Import(name, "", APPLY_WORDS);
  }
}
