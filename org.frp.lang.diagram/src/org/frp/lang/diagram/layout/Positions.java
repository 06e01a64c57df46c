package org.frp.lang.diagram.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.ide.Renaming;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;

/**
 * Where the user put the states of a module, as {@code Name.mfrp.layout} keeps it: a line with the
 * format's version, then a line {@code name x y} for each state, in the order of the source.
 */
public record Positions(Map<String, Point> corners) {
  public static final Positions NONE = new Positions(Map.of());
  public static final String EXTENSION = Renaming.LAYOUT_EXTENSION;

  /** No coordinate is further from 0. */
  public static final int REACH = 100_000;

  private static final String FORMAT = "frp-layout";
  private static final String VERSION = "1";

  public static Path fileFor(Path source) {
    return source.resolveSibling(source.getFileName() + EXTENSION);
  }

  /**
   * Those beside a source file, if any.
   *
   * @throws UserError if the file is damaged, or of a later version
   */
  public static Positions beside(Path source) {
    Path file = fileFor(source);
    return Files.exists(file) ? parse(TextFile.read(file).text(), file) : NONE;
  }

  private static Positions parse(String text, Path file) {
    List<String> lines = text.lines().map(String::strip).toList();
    Map<String, Point> corners = new LinkedHashMap<>();
    boolean started = false;
    for (int i = 0; i < lines.size(); i++) {
      String[] words = lines.get(i).split("\\s+");
      String place = file + ":" + (i + 1) + ": ";
      if (lines.get(i).isEmpty()) {
        continue;
      }
      if (started) {
        if (words.length != 3
            || !words[1].matches("-?\\d{1,6}")
            || !words[2].matches("-?\\d{1,6}")) {
          throw new UserError(place + "expected a state's name and two whole numbers");
        }
        corners.put(
            words[0], bounded(new Point(Integer.parseInt(words[1]), Integer.parseInt(words[2]))));
      } else if (words.length != 2 || !words[0].equals(FORMAT)) {
        throw new UserError(place + "expected \"" + FORMAT + " " + VERSION + "\"");
      } else if (!words[1].equals(VERSION)) {
        throw new UserError(
            place + "this is layout format " + words[1] + ", which needs a later release");
      }
      started = true;
    }
    return new Positions(corners);
  }

  private static Point bounded(Point point) {
    return new Point(
        Math.max(-REACH, Math.min(REACH, Math.round(point.x()))),
        Math.max(-REACH, Math.min(REACH, Math.round(point.y()))));
  }

  public Positions with(String state, Point corner) {
    Map<String, Point> changed = new LinkedHashMap<>(corners);
    changed.put(state, bounded(corner));
    return new Positions(changed);
  }

  /**
   * For the states that there are now. If as many names are new as are gone, they count as renamed,
   * in order, so that a rename by any means keeps the place.
   */
  public Positions following(List<String> states) {
    Set<String> present = new HashSet<>(states);
    Deque<String> gone =
        corners.keySet().stream()
            .filter(name -> !present.contains(name))
            .collect(Collectors.toCollection(ArrayDeque::new));
    boolean renamed =
        gone.size() == states.stream().filter(name -> !corners.containsKey(name)).count();
    Map<String, Point> followed = new LinkedHashMap<>();
    for (String state : states) {
      if (corners.containsKey(state) || renamed) {
        followed.put(state, corners.get(corners.containsKey(state) ? state : gone.pop()));
      }
    }
    return new Positions(followed);
  }

  /** The content of the file. */
  public String text() {
    return corners.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " "
                    + Math.round(entry.getValue().x())
                    + " "
                    + Math.round(entry.getValue().y())
                    + "\n")
        .collect(Collectors.joining("", FORMAT + " " + VERSION + "\n", ""));
  }
}
