package org.frp.lang.generator;

import java.nio.file.Path;

/**
 * What the user must know about the files of a build, though it goes on.
 *
 * @param line counted from 1, or 0 for the whole file
 * @param isWarning false for a note, which asks for nothing
 */
public record BuildNotice(Path file, int line, boolean isWarning, String code, String message) {
  public static BuildNotice warning(Path file, int line, String code, String message) {
    return new BuildNotice(file, line, true, code, message);
  }

  public static BuildNotice note(Path file, String code, String message) {
    return new BuildNotice(file, 0, false, code, message);
  }

  /** In the form of the compiler's diagnostics. */
  @Override
  public String toString() {
    return "%s%s: %s: %s [%s]"
        .formatted(file, line > 0 ? ":" + line : "", isWarning ? "warning" : "note", message, code);
  }
}
