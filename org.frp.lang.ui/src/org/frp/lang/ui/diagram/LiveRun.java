package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.diagram.draw.Activity;

/** What the Simulator view lights up in the diagrams. For the UI thread. */
public final class LiveRun {
  private static final List<Runnable> WATCHERS = new ArrayList<>();
  private static Map<Path, Activity> activities = Map.of();

  private LiveRun() {}

  /** Tells of a file's activity now and after each change, until the result is run. */
  static Runnable watch(Path file, Consumer<Activity> listener) {
    Runnable watcher = () -> listener.accept(activities.getOrDefault(file, Activity.NONE));
    WATCHERS.add(watcher);
    watcher.run();
    return () -> WATCHERS.remove(watcher);
  }

  public static void publish(Map<Path, Activity> now) {
    activities = now;
    WATCHERS.forEach(Runnable::run);
  }
}
