package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;

/** The marks that tools have put on statecharts, open or not. Any thread may show and clear. */
public final class DiagramMarks {
  private record Key(Object owner, Path file) {}

  private record Shown(String text, List<Mark> marks) {}

  private static final Map<Key, Shown> SHOWN = new LinkedHashMap<>();
  private static final List<Runnable> WATCHERS = new ArrayList<>();

  private DiagramMarks() {}

  /**
   * Replaces an owner's marks on a file.
   *
   * @param text they show only while the file has this text; with null, always
   */
  public static void show(Object owner, Path file, String text, List<Mark> marks) {
    Key key = new Key(owner, file.toAbsolutePath().normalize());
    change(() -> SHOWN.put(key, new Shown(text, List.copyOf(marks))));
  }

  /** Takes an owner's marks off all files. */
  public static void clear(Object owner) {
    change(() -> SHOWN.keySet().removeIf(key -> key.owner().equals(owner)));
  }

  private static void change(Runnable change) {
    Windows.later(
        () -> {
          change.run();
          WATCHERS.forEach(Runnable::run);
        });
  }

  /** For the UI thread. */
  static List<Mark> on(Path file) {
    return SHOWN.entrySet().stream()
        .filter(entry -> entry.getKey().file().equals(file))
        .map(Map.Entry::getValue)
        .filter(
            shown ->
                shown.text() == null
                    || Documents.SOURCES.read(file).filter(shown.text()::equals).isPresent())
        .flatMap(shown -> shown.marks().stream())
        .toList();
  }

  /** Tells of each change on the UI thread, until the result is run. */
  static Runnable watch(Runnable watcher) {
    WATCHERS.add(watcher);
    return () -> WATCHERS.remove(watcher);
  }
}
