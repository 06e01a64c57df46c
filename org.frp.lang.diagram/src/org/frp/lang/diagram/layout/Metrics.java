package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.diagram.Chart;
import org.frp.lang.util.Words;

/** The sizes of things. Text is measured for a fixed-width font, so no font need be installed. */
public final class Metrics {
  public static final double FONT_SIZE = 13;
  public static final double LINE = 18;
  public static final double PADDING = 10;

  /** The room for the lamp or the mark before a row. */
  public static final double LAMP = 16;

  static final double MARKER = 14;
  private static final double COLUMN = FONT_SIZE * 0.61;
  private static final double HEADING = LINE + 12;
  private static final double NARROWEST_STATE = 80;
  private static final int LABEL_COLUMNS = 30;
  private static final int FIRST_WIDE_CHARACTER = 0x1100;

  private Metrics() {}

  public static double width(String text) {
    return text.codePoints()
        .mapToDouble(c -> c >= FIRST_WIDE_CHARACTER && c != '…' ? FONT_SIZE + 1 : COLUMN)
        .sum();
  }

  /** The line that says that a box has errors. */
  public static String errorLine(Chart.Box box) {
    return "! " + Words.count(box.errors().size(), "error");
  }

  public static Rect title(Rect box) {
    return new Rect(box.x(), box.y(), box.width(), HEADING);
  }

  /** The line with errors comes after the rows. */
  public static Rect row(Rect box, int index) {
    return new Rect(
        box.x() + PADDING, box.y() + HEADING + 4 + index * LINE, box.width() - 2 * PADDING, LINE);
  }

  public static Rect size(Chart.Box box) {
    List<String> lines = new ArrayList<>(box.rows().stream().map(Chart.Row::text).toList());
    if (!box.errors().isEmpty()) {
      lines.add(errorLine(box));
    }
    double widest =
        Math.max(
            width(box.title()) + PADDING,
            lines.stream().mapToDouble(line -> LAMP + width(line)).max().orElse(0));
    boolean state = box.shape() == Chart.Shape.STATE;
    return new Rect(
        0,
        0,
        Math.ceil(Math.max(widest + 2 * PADDING, state ? NARROWEST_STATE : 0)),
        HEADING + (lines.isEmpty() ? (state ? PADDING : 0) : lines.size() * LINE + PADDING));
  }

  static Rect size(List<String> label) {
    return new Rect(
        0,
        0,
        Math.ceil(label.stream().mapToDouble(Metrics::width).max().orElse(0)),
        label.size() * LINE);
  }

  /** A long label breaks before {@code &&}, {@code ||} or its arguments, or else at a space. */
  public static List<String> lines(Chart.Arrow arrow) {
    String label = ((arrow.errors().isEmpty() ? "" : "(!) ") + arrow.label()).strip();
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String phrase : label.split(" (?=&& |\\|\\| |/ \\S+\\()")) {
      for (String piece : fits(phrase) ? List.of(phrase) : List.of(phrase.split(" "))) {
        if (line.isEmpty() || fits(line + " " + piece)) {
          line = (line + " " + piece).strip();
        } else {
          lines.add(line);
          line = piece;
        }
      }
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  private static boolean fits(String line) {
    return width(line) <= LABEL_COLUMNS * COLUMN + 1;
  }
}
