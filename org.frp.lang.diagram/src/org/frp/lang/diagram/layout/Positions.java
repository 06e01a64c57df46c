package org.frp.lang.diagram.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Folds;
import org.frp.lang.ide.Renaming;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;

/**
 * How the user arranged a statechart, as {@code Name.mfrp.layout} keeps it.
 *
 * @param corners of the states, in the order of the source; empty while ELK places them
 * @param labels for those that were dragged, their corner as seen from the middle of their arrow
 */
public record Positions(Map<String, Point> corners, Map<ArrowKey, Point> labels, Folds folds) {
  public static final Positions NONE = new Positions(Map.of(), Map.of(), Folds.NONE);
  public static final String EXTENSION = Renaming.LAYOUT_EXTENSION;

  /** No coordinate is further from 0. */
  public static final int REACH = 100_000;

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
    return Files.exists(file) ? LayoutFormat.parse(TextFile.read(file).text(), file) : NONE;
  }

  static Point bounded(Point point) {
    return new Point(
        Math.max(-REACH, Math.min(REACH, Math.round(point.x()))),
        Math.max(-REACH, Math.min(REACH, Math.round(point.y()))));
  }

  public Positions with(String state, Point corner) {
    Map<String, Point> changed = new LinkedHashMap<>(corners);
    changed.put(state, bounded(corner));
    return withCorners(changed);
  }

  public Positions withCorners(Map<String, Point> all) {
    return new Positions(all, labels, folds);
  }

  /** With null, the label goes back to where the layout puts it. */
  public Positions withLabel(ArrowKey arrow, Point offset) {
    Map<ArrowKey, Point> changed = new LinkedHashMap<>(labels);
    changed.compute(arrow, (key, old) -> offset == null ? null : bounded(offset));
    return new Positions(corners, changed, folds);
  }

  public Positions withFolds(Folds changed) {
    return new Positions(corners, labels, changed);
  }

  /**
   * For the states that there are now. If as many names are new as are gone, they count as renamed,
   * in order, so that a rename by any means keeps the place.
   */
  public Positions following(List<String> states) {
    return following(List.copyOf(corners.keySet()), states);
  }

  /** The same where it is known which states there were. */
  public Positions following(List<String> before, List<String> states) {
    Set<String> present = new HashSet<>(states);
    Set<String> known = new LinkedHashSet<>(before);
    Deque<String> gone =
        known.stream()
            .filter(name -> !present.contains(name))
            .collect(Collectors.toCollection(ArrayDeque::new));
    boolean renamed = gone.size() == states.stream().filter(name -> !known.contains(name)).count();
    Map<String, String> names = new HashMap<>(Map.of(Chart.HEADER, Chart.HEADER));
    Map<String, Point> followed = new LinkedHashMap<>();
    for (String state : states) {
      String old = renamed && !known.contains(state) ? gone.pop() : state;
      names.put(old, state);
      if (corners.containsKey(old)) {
        followed.put(state, corners.get(old));
      }
    }
    Map<ArrowKey, Point> moved = new LinkedHashMap<>();
    labels.forEach(
        (key, offset) -> {
          if (Stream.of(key.source(), key.target()).allMatch(names::containsKey)) {
            moved.put(
                new ArrowKey(names.get(key.source()), names.get(key.target()), key.number()),
                offset);
          }
        });
    return new Positions(
        followed,
        moved,
        new Folds(renamed(folds.folded(), names), renamed(folds.unfolded(), names)));
  }

  private static Set<String> renamed(Set<String> states, Map<String, String> names) {
    return states.stream().filter(names::containsKey).map(names::get).collect(Collectors.toSet());
  }

  /** The content of the file. */
  public String text() {
    return LayoutFormat.text(this);
  }
}
