package org.frp.lang.diagram.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.diagram.Folds;
import org.frp.lang.util.UserError;

/**
 * The text of a layout file. Version 1 has the corners of the states. Version 2 adds folds and
 * labels, and is written only if there are any, so that earlier releases can read what they may.
 */
final class LayoutFormat {
  private static final String FORMAT = "frp-layout";
  private static final String PAIR = " -?\\d{1,6} -?\\d{1,6}";

  private LayoutFormat() {}

  static Positions parse(String text, Path file) {
    Map<String, Point> corners = new LinkedHashMap<>();
    Map<ArrowKey, Point> labels = new LinkedHashMap<>();
    Set<String> folded = new HashSet<>();
    Set<String> unfolded = new HashSet<>();
    List<String> lines = text.lines().map(line -> line.strip().replaceAll("\\s+", " ")).toList();
    int version = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String[] words = line.split(" ");
      String place = file + ":" + (i + 1) + ": ";
      if (line.isEmpty()) {
        continue;
      }
      if (version == 0) {
        version = version(words, place);
      } else if (line.matches("\\S+" + PAIR)) {
        corners.put(words[0], point(words));
      } else if (version > 1 && line.matches("(un)?folded \\S+")) {
        (words[0].equals("folded") ? folded : unfolded).add(words[1]);
      } else if (version > 1 && line.matches("label \\S+ \\S+ \\d{1,6}" + PAIR)) {
        labels.put(new ArrowKey(words[1], words[2], Integer.parseInt(words[3])), point(words));
      } else {
        throw new UserError(
            place
                + "expected a state's name and two whole numbers"
                + (version > 1 ? ", or a line that starts with folded, unfolded or label" : ""));
      }
    }
    return new Positions(corners, labels, new Folds(folded, unfolded));
  }

  private static int version(String[] words, String place) {
    if (words.length != 2 || !words[0].equals(FORMAT)) {
      throw new UserError(place + "expected \"" + FORMAT + " 1\"");
    }
    if (!words[1].matches("[12]")) {
      throw new UserError(
          place + "this is layout format " + words[1] + ", which needs a later release");
    }
    return Integer.parseInt(words[1]);
  }

  private static Point point(String[] words) {
    return Positions.bounded(
        new Point(
            Integer.parseInt(words[words.length - 2]), Integer.parseInt(words[words.length - 1])));
  }

  static String text(Positions positions) {
    List<String> later = new ArrayList<>();
    positions.folds().folded().forEach(box -> later.add("folded " + box + "\n"));
    positions.folds().unfolded().forEach(box -> later.add("unfolded " + box + "\n"));
    positions
        .labels()
        .forEach(
            (key, offset) ->
                later.add(
                    line(
                        "label " + key.source() + " " + key.target() + " " + key.number(),
                        offset)));
    StringBuilder text = new StringBuilder(FORMAT + (later.isEmpty() ? " 1\n" : " 2\n"));
    positions.corners().forEach((state, corner) -> text.append(line(state, corner)));
    later.stream().sorted().forEach(text::append);
    return text.toString();
  }

  private static String line(String start, Point point) {
    return start + " " + Math.round(point.x()) + " " + Math.round(point.y()) + "\n";
  }
}
