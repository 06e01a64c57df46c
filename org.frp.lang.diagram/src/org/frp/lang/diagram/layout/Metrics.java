package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;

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

  public static Rect title(Rect box) {
    return new Rect(box.x(), box.y(), box.width(), HEADING);
  }

  /** Where a click folds a box. */
  public static Rect foldMark(Rect box) {
    return new Rect(box.right() - PADDING - LAMP, box.y(), PADDING + LAMP, HEADING);
  }

  /** A box has lines for its pins, then its rows, and then one for its findings. */
  public static Rect line(Rect box, int index) {
    return new Rect(
        box.x() + PADDING, box.y() + HEADING + 4 + index * LINE, box.width() - 2 * PADDING, LINE);
  }

  /** After the last row comes the line with the findings. */
  public static Rect row(Chart.Box box, Rect place, int index) {
    int before = box.rows().stream().limit(index).mapToInt(row -> row.lines().size()).sum();
    Rect first = line(place, box.pins().lines() + before);
    int lines = index < box.rows().size() ? box.rows().get(index).lines().size() : 1;
    return new Rect(first.x(), first.y(), first.width(), lines * LINE);
  }

  /** The room before the text of a box's rows. */
  public static double gutter(Chart.Box box) {
    return box.rows().stream().anyMatch(row -> row.isDevice() || row.link() != null) ? LAMP : 0;
  }

  /** Without the charts that are unfolded in it. */
  public static Rect size(Chart.Box box) {
    boolean state = box.shape() == Chart.Shape.STATE;
    double widest = width(box.title()) + (box.isFoldable() ? 2 * LAMP : PADDING);
    int lines = box.pins().lines();
    for (Chart.Row row : box.rows()) {
      widest = Math.max(widest, gutter(box) + widest(row.lines()));
      lines += row.lines().size();
    }
    widest =
        Math.max(widest, widest(box.pins().inputs()) + 2 * PADDING + widest(box.pins().outputs()));

    if (!box.findings().isEmpty()) {
      widest = Math.max(widest, width(Finding.summary(box.findings())));
      lines++;
    }
    return new Rect(
        0,
        0,
        Math.ceil(Math.max(widest + 2 * PADDING, state ? NARROWEST_STATE : 0)),
        HEADING + (lines == 0 ? (state ? PADDING : 0) : lines * LINE + PADDING));
  }

  private static double widest(List<String> lines) {
    return lines.stream().mapToDouble(Metrics::width).max().orElse(0);
  }

  static Rect size(List<String> label) {
    return new Rect(0, 0, Math.ceil(widest(label)), label.size() * LINE);
  }

  /** A long label breaks before {@code &&}, {@code ||} or its arguments, or else at a space. */
  public static List<String> lines(Chart.Arrow arrow) {
    String label = ((arrow.findings().isEmpty() ? "" : "(!) ") + arrow.label()).strip();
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
