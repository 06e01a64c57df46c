package org.frp.lang.diagram.draw;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.Flow;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Inset;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;

/** The look of a chart. Whatever a colour says, a shape or a word says too. */
public final class Drawing {
  public static final double STATE_RADIUS = 11;

  static final double THIN = 1.2;
  private static final double THICK = 2.6;
  private static final double BADGE = 15;
  private static final double BEND_RADIUS = 6;
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_SPREAD = 0.42;

  /** A label that is further from its arrow is tied to it by a line. */
  private static final double LOOSE_LABEL = 24;

  private final ChartLayout layout;
  private final Chart chart;
  private final Function<Path, Overlay> overlays;
  private final Overlay overlay;
  private final Flow feeding;
  private final Flow fed;
  private final Painter painter;

  /** {@code overlays} are by file, since the charts of other modules may be unfolded in this. */
  public Drawing(ChartLayout layout, Function<Path, Overlay> overlays, Painter painter) {
    this.layout = layout;
    this.overlays = overlays;
    this.painter = painter;
    chart = layout.chart();
    overlay = overlays.apply(chart.file());
    feeding = overlay.feeding(chart);
    fed = overlay.fed(chart);
  }

  public void paint() {
    if (layout.start() != null) {
      painter.box(layout.marker(), layout.marker().width() / 2, Ink.LINE, Ink.LINE, THIN);
      arrow(layout.start().points(), Ink.LINE, THIN, false);
    }
    for (Chart.Box box : chart.allBoxes()) {
      Rect place = layout.boxes().get(box.name());
      List<String> notes = notes(Part.of(box.name()), box.findings());
      box.rows().stream()
          .filter(row -> row.text().endsWith("…"))
          .forEach(row -> notes.add(row.whole()));
      painter.element(place, notes, () -> box(box, place));
    }
    // Arrows share stretches, so those that are lit come last.
    IntStream.range(0, layout.routes().size())
        .boxed()
        .sorted(Comparator.comparing(i -> lit(chart.arrows().get(i)) != null))
        .forEach(
            i -> {
              Chart.Arrow arrow = chart.arrows().get(i);
              Route route = layout.routes().get(i);
              painter.element(
                  route.bounds(),
                  notes(Part.of(arrow), arrow.findings()),
                  () -> arrow(arrow, route));
            });
  }

  private List<String> notes(Part part, List<Finding> findings) {
    List<String> notes = new ArrayList<>(overlay.notes(part));
    findings.forEach(finding -> notes.add(finding.line()));
    return notes;
  }

  static Ink ink(List<Finding> findings, Ink otherwise) {
    return findings.isEmpty()
        ? otherwise
        : Finding.errors(findings).isEmpty() ? Ink.WARNING : Ink.ERROR;
  }

  private Ink lit(Chart.Arrow arrow) {
    return feeding.arrows().contains(arrow)
        ? Ink.FEEDING
        : fed.arrows().contains(arrow) ? Ink.FED : null;
  }

  private Ink lit(Chart.Box box) {
    return feeding.boxes().contains(box.name())
        ? Ink.FEEDING
        : fed.boxes().contains(box.name()) ? Ink.FED : null;
  }

  private void box(Chart.Box box, Rect place) {
    boolean state = box.shape() == Chart.Shape.STATE;
    List<Mark.Look> looks =
        state
            ? overlay.looks(Part.of(box.name()), box.name().equals(overlay.activity().state()))
            : List.of();
    boolean live = looks.contains(Mark.Look.LIVE);
    boolean square =
        switch (box.shape()) {
          case HEADER, INPUT, PARAMETER, OUTPUT -> true;
          default -> false;
        };
    Ink lit = looks.isEmpty() ? lit(box) : looks.get(0).ink;
    Ink fill = box.shape() == Chart.Shape.HEADER ? Ink.PAPER : square ? Ink.PORT : Ink.BOX;
    painter.box(
        place,
        square ? 1 : state ? STATE_RADIUS : STATE_RADIUS / 2,
        live ? Ink.LIVE_BOX : fill,
        lit != null ? lit : ink(box.findings(), Ink.LINE),
        lit != null ? THICK : THIN);
    new BoxContent(box, place, painter).paint(live ? overlay.activity() : Activity.NONE);
    for (Inset inset : layout.insets().getOrDefault(box.name(), List.of())) {
      inset(inset, place, live);
    }
    badges(looks, place.corner().plus(STATE_RADIUS, -2), look -> look.badge);
  }

  /** One module may be unfolded in several states, and runs only in the active one. */
  private void inset(Inset inset, Rect state, boolean live) {
    Rect frame = inset.frameIn(state);
    painter.box(frame, STATE_RADIUS / 2, Ink.PAPER, Ink.DIMMED, 1);
    painter.text(
        new Rect(frame.x() + 6, frame.y() + 2, frame.width() - 12, Metrics.LINE),
        inset.layout().chart().name(),
        Ink.DIMMED,
        Painter.Setting.LEFT);
    Function<Path, Overlay> within =
        live ? overlays : file -> Overlay.of(overlays.apply(file).marks());
    painter.shifted(inset.shiftIn(state), new Drawing(inset.layout(), within, painter)::paint);
  }

  /** Side by side, from a point on the middle of their height. */
  private void badges(List<Mark.Look> looks, Point from, Function<Mark.Look, String> words) {
    Point at = from;
    for (Mark.Look look : looks) {
      String text = words.apply(look);
      if (!text.isEmpty()) {
        double width = text.length() == 1 ? BADGE : Metrics.width(text) + Metrics.PADDING;
        Rect badge = new Rect(at.x(), at.y() - BADGE / 2, width, BADGE);
        painter.box(badge, BADGE / 2, look.ink, look.ink, 1);
        painter.text(badge, text, Ink.PAPER, Painter.Setting.CENTRED);
        at = at.plus(width + 2, 0);
      }
    }
  }

  private void arrow(Chart.Arrow arrow, Route route) {
    List<Mark.Look> looks =
        chart.kind() == Chart.Kind.STATES
            ? overlay.looks(Part.of(arrow), overlay.activity().took(arrow))
            : List.of();
    boolean cycle = arrow.style() == Chart.Style.CYCLE;
    Ink lit = cycle ? Ink.ERROR : looks.isEmpty() ? lit(arrow) : looks.get(0).ink;
    Ink ink =
        lit != null ? lit : ink(arrow.findings(), overlay.focus() == null ? Ink.LINE : Ink.FAINT);
    arrow(
        route.points(),
        ink,
        lit != null ? THICK : THIN,
        arrow.style() == Chart.Style.LAST || !looks.isEmpty() && looks.get(0).dashed);
    if (!route.lines().isEmpty()) {
      label(route, ink);
    }
    // The label is near the middle, so the signs keep to the start.
    Point second = route.points().get(1);
    Point at = route.start().towards(second, Math.min(1.2 * BADGE, route.start().distance(second)));
    badges(looks, at.plus(-BADGE / 2, 0), look -> look.sign);
  }

  private void label(Route route, Ink ink) {
    Rect label = route.label();
    Point foot = route.nearest(label.centre());
    if (foot.distance(label.nearest(foot)) > LOOSE_LABEL) {
      painter.line(List.of(foot, label.nearest(foot)), Ink.DIMMED, 0.8, true);
    }
    for (int i = 0; i < route.lines().size(); i++) {
      painter.text(
          new Rect(label.x(), label.y() + i * Metrics.LINE, label.width(), Metrics.LINE),
          route.lines().get(i),
          ink,
          Painter.Setting.LEFT);
    }
  }

  /** A line with round bends and a head. */
  public void arrow(List<Point> points, Ink ink, double width, boolean dashed) {
    Point tip = points.get(points.size() - 1);
    Point base = tip.towards(points.get(points.size() - 2), HEAD_LENGTH + width);
    List<Point> line = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i + 1 < points.size(); i++) {
      Point bend = points.get(i);
      double radius =
          Math.min(
              BEND_RADIUS,
              Math.min(bend.distance(points.get(i - 1)), bend.distance(points.get(i + 1))) / 2);
      Point in = bend.towards(points.get(i - 1), radius);
      Point out = bend.towards(points.get(i + 1), radius);
      line.addAll(
          List.of(
              in,
              bend.towards(in.towards(out, in.distance(out) / 2), radius * (Math.sqrt(2) - 1)),
              out));
    }
    line.add(tip.towards(base, HEAD_LENGTH / 2));
    painter.line(line, ink, width, dashed);
    double dx = (base.y() - tip.y()) * HEAD_SPREAD;
    double dy = (tip.x() - base.x()) * HEAD_SPREAD;
    painter.polygon(List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy)), ink);
  }
}
