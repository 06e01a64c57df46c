package org.frp.lang.diagram.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Flow;
import org.frp.lang.diagram.Part;

/**
 * All that is drawn on a chart and is not in its text.
 *
 * @param focus the box of a dataflow graph whose sources and readers are lit, or null
 */
public record Overlay(Activity activity, List<Mark> marks, String focus) {
  public static final Overlay NONE = of(List.of());

  public static Overlay of(List<Mark> marks) {
    return new Overlay(Activity.NONE, marks, null);
  }

  public List<String> notes(Part part) {
    return marks.stream().filter(mark -> mark.part().equals(part)).map(Mark::note).toList();
  }

  /** In the order of {@link Mark.Look}. */
  List<Mark.Look> looks(Part part, boolean live) {
    List<Mark.Look> looks = new ArrayList<>(live ? List.of(Mark.Look.LIVE) : List.of());
    marks.stream().filter(mark -> mark.part().equals(part)).map(Mark::look).forEach(looks::add);
    return looks.stream().distinct().sorted().toList();
  }

  Flow feeding(Chart chart) {
    return focus == null ? new Flow(Set.of(), Set.of()) : Flow.into(chart, focus);
  }

  Flow fed(Chart chart) {
    return focus == null ? new Flow(Set.of(), Set.of()) : Flow.outOf(chart, focus);
  }
}
