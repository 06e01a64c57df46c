package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.frp.lang.board.Board;
import org.frp.lang.generator.BuildNotice;

/**
 * A file for the board's loader.
 *
 * @param ramBytes static data, the stacks of tasks included
 * @param stackBytes the most that the loop's stack takes; empty where that is not counted
 * @param warnings about stacks
 */
public record FirmwareImage(
    Path file,
    long flashBytes,
    long ramBytes,
    OptionalLong stackBytes,
    Board.Limits limits,
    List<BuildNotice> warnings) {
  /** Two lines: the use of flash, and of RAM. */
  public String sizes() {
    return use("flash", flashBytes, limits.flashBytes())
        + "\n"
        + use("RAM", ramBytes + stackBytes.orElse(0), limits.ramBytes())
        + (stackBytes.isPresent() ? ", with " + stackBytes.getAsLong() + " for the stack" : "");
  }

  private static String use(String memory, long bytes, int limit) {
    return String.format(
        Locale.ROOT, "%-6s%7d of %d bytes (%.1f%%)", memory, bytes, limit, 100.0 * bytes / limit);
  }
}
