package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.Locale;
import org.frp.lang.board.Board;

/**
 * A {@code .bin} for the board's USB drive.
 *
 * @param ramBytes static data, the stacks of tasks included; the loop's stack is what is left
 */
public record FirmwareImage(Path file, long flashBytes, long ramBytes, Board.Capacity capacity) {
  /** Two lines: the use of flash, and of RAM. */
  public String sizes() {
    return use("flash", flashBytes, capacity.flashBytes())
        + "\n"
        + use("RAM", ramBytes, capacity.ramBytes());
  }

  private static String use(String memory, long bytes, int limit) {
    return String.format(
        Locale.ROOT, "%-6s%7d of %d bytes (%.1f%%)", memory, bytes, limit, 100.0 * bytes / limit);
  }
}
