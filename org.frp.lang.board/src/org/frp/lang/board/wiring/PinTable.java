package org.frp.lang.board.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.tasks.RuntimeFiles;

/**
 * Reads a board's {@code pins.txt}. Its first row names the columns, {@code |} parts the cells,
 * {@code #} starts a comment, and an empty line starts a group. Without a column {@code number},
 * rows count from 0.
 */
public final class PinTable {
  private PinTable() {}

  /** The pins of the board whose folder holds {@code owner}, in the order of their numbers. */
  public static List<Pin> beside(Class<?> owner) {
    List<String> lines =
        RuntimeFiles.text(owner, "pins.txt").lines().filter(line -> !line.startsWith("#")).toList();
    List<String> columns = cells(lines.get(0));
    List<Pin> pins = new ArrayList<>();
    int group = 0;
    for (String line : lines.subList(1, lines.size())) {
      if (line.isBlank()) {
        group++;
      } else {
        Map<String, String> facts = facts(columns, cells(line));
        int number =
            facts.containsKey("number") ? Integer.parseInt(facts.get("number")) : pins.size();
        pins.add(new Pin(number, group, facts));
      }
    }
    return List.copyOf(pins);
  }

  private static Map<String, String> facts(List<String> columns, List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> !cells.get(i).isEmpty())
        .boxed()
        .collect(Collectors.toUnmodifiableMap(columns::get, cells::get));
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split("\\|")).map(String::strip).toList();
  }
}
