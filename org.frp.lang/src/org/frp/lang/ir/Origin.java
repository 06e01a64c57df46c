package org.frp.lang.ir;

/**
 * Where something was written, for comments in generated code and for messages.
 *
 * @param file the file's name, without its folder
 * @param text the first source line of the definition, unescaped
 */
public record Origin(String file, int line, String text) {
  /** For what the compiler makes up. */
  public static final Origin NONE = new Origin("", 0, "");
}
