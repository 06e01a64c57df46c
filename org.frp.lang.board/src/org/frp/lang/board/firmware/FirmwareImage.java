package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.generator.BuildNotice;

/** A file for the board's loader, with what it takes of the board. */
public record FirmwareImage(Path file, Board.Limits limits, Memory memory, TimeReport timing) {
  /**
   * What a program takes of the memory.
   *
   * @param ramBytes static data, the stacks of tasks included
   * @param stackBytes what is counted for the loop's stack; empty where nothing is
   * @param aboutStack its bound, or why it has none
   * @param warnings about stacks
   */
  public record Memory(
      long flashBytes,
      long ramBytes,
      OptionalLong stackBytes,
      String aboutStack,
      List<BuildNotice> warnings) {}

  public long flashBytes() {
    return memory.flashBytes();
  }

  public long ramBytes() {
    return memory.ramBytes();
  }

  public OptionalLong stackBytes() {
    return memory.stackBytes();
  }

  public List<BuildNotice> warnings() {
    return Stream.concat(memory.warnings().stream(), timing.warning().stream()).toList();
  }

  /** A line each for the use of flash, RAM and stack, and then the time of an iteration. */
  public String sizes() {
    List<String> lines = new ArrayList<>();
    lines.add(use("flash", flashBytes(), limits.flashBytes()));
    lines.add(
        use("RAM", ramBytes() + stackBytes().orElse(0), limits.ramBytes())
            + (stackBytes().isPresent()
                ? ", with " + stackBytes().getAsLong() + " for the stack"
                : ""));
    lines.add("stack " + memory.aboutStack());
    lines.addAll(timing.lines());
    return String.join("\n", lines);
  }

  private static String use(String memory, long bytes, int limit) {
    return String.format(
        Locale.ROOT, "%-6s%7d of %d bytes (%.1f%%)", memory, bytes, limit, 100.0 * bytes / limit);
  }
}
