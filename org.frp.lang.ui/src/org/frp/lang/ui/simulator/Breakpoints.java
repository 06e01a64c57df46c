package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.diagram.watch.LandmarkMarks;
import org.frp.lang.sim.testing.Landmark;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.ui.Actions;
import org.frp.lang.ui.diagram.DiagramMarks;

/** The states and transitions at which the simulator stops. For the UI thread. */
public final class Breakpoints {
  private static final List<Runnable> WATCHERS = new ArrayList<>();
  private static final Set<Landmark> STOPS = new HashSet<>();

  private Breakpoints() {}

  /** Tells of the stops now and after each change, until the result is run. */
  static Runnable watch(Runnable watcher) {
    WATCHERS.add(watcher);
    watcher.run();
    return () -> WATCHERS.remove(watcher);
  }

  static Set<Landmark> stops() {
    return Set.copyOf(STOPS);
  }

  static void toggleStop(Landmark landmark) {
    if (!STOPS.remove(landmark)) {
      STOPS.add(landmark);
    }
    showStops();
  }

  static void clearStops() {
    STOPS.clear();
    showStops();
  }

  /** The item of a diagram's context menu. */
  public static void offerStop(IMenuManager menu, Path file, Chart chart, Part part) {
    Landmark landmark =
        part.isArrow()
            ? new Landmark(file, part.box(), part.arrow(), part.arrowIn(chart).target())
            : Landmark.ofState(file, part.box());
    menu.add(
        Actions.toggle(
            "Stop the Simulator Here", STOPS.contains(landmark), () -> toggleStop(landmark)));
  }

  private static void showStops() {
    DiagramMarks.clear(Breakpoints.class);
    STOPS.stream()
        .collect(Collectors.groupingBy(Landmark::file))
        .forEach(
            (file, stops) ->
                DiagramMarks.show(
                    Breakpoints.class,
                    file,
                    null,
                    stops.stream()
                        .map(
                            stop ->
                                LandmarkMarks.of(
                                    stop, Mark.Look.BREAKPOINT, "The simulator stops here."))
                        .toList()));
    List.copyOf(WATCHERS).forEach(Runnable::run);
  }

  /** Drops the stops that an edit has taken out of a program's files, or has moved. */
  static void keepStops(List<Landmarks.Site> sites) {
    Set<Landmark> present =
        sites.stream().map(Landmarks.Site::landmark).collect(Collectors.toSet());
    Set<Path> files = present.stream().map(Landmark::file).collect(Collectors.toSet());
    if (STOPS.removeIf(stop -> files.contains(stop.file()) && !present.contains(stop))) {
      showStops();
    }
  }
}
