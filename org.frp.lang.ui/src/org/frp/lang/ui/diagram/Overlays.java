package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.diagram.draw.Overlay;

/** The marks and the simulator's activity for the modules in one diagram. For the UI thread. */
final class Overlays {
  private final Runnable changed;
  private final Map<Path, Activity> activities = new HashMap<>();
  private final Map<Path, List<Mark>> marks = new HashMap<>();
  private final List<Runnable> subscriptions = new ArrayList<>();

  Overlays(Runnable changed) {
    this.changed = changed;
  }

  /** For each new picture, since marks may hold for one version of a text. */
  void follow(Chart chart) {
    close();
    List<Path> files = chart.files().distinct().toList();
    Runnable readMarks =
        () -> {
          files.forEach(file -> marks.put(file, DiagramMarks.on(file)));
          changed.run();
        };
    readMarks.run();
    subscriptions.add(DiagramMarks.watch(readMarks));
    for (Path file : files) {
      subscriptions.add(
          LiveRun.watch(
              file,
              activity -> {
                if (!activity.equals(activities.put(file, activity))) {
                  changed.run();
                }
              }));
    }
  }

  Overlay of(Path file, String focus) {
    return new Overlay(
        activities.getOrDefault(file, Activity.NONE), marks.getOrDefault(file, List.of()), focus);
  }

  void close() {
    subscriptions.forEach(Runnable::run);
    subscriptions.clear();
  }
}
