package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.Locale;

/**
 * A {@code .bin} for the board's USB drive.
 *
 * @param ramBytes static data, the stacks of tasks included; the loop's stack is what is left
 */
public record FirmwareImage(Path file, long flashBytes, long ramBytes) {
  /** These two are the regions of {@code gr_sakura.ld}. */
  static final int FLASH_LIMIT = 960 * 1024;

  static final int RAM_LIMIT = 120 * 1024;

  /** Two lines: the use of flash, and of RAM. */
  public String sizes() {
    return use("flash", flashBytes, FLASH_LIMIT) + "\n" + use("RAM", ramBytes, RAM_LIMIT);
  }

  private static String use(String memory, long bytes, int limit) {
    return String.format(
        Locale.ROOT, "%-6s%7d of %d bytes (%.1f%%)", memory, bytes, limit, 100.0 * bytes / limit);
  }
}
