package org.frp.lang.sim.testing;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.Simulator;
import org.frp.lang.util.Words;

/** Which states and transitions some tests reached, of those in the programs that they tested. */
public final class StateCoverage implements RunWatcher {
  private final Map<Landmark, Landmarks.Site> sites = new LinkedHashMap<>();
  private final Set<Landmark> reached = new HashSet<>();

  @Override
  public Consumer<Simulator> watch(Compilation compilation) {
    Landmarks landmarks = new Landmarks(compilation);
    landmarks.sites().forEach(site -> sites.putIfAbsent(site.landmark(), site));
    return simulator -> landmarks.passed(simulator, reached::add);
  }

  /** The switch modules that were measured. */
  public List<Path> files() {
    return sites.keySet().stream().map(Landmark::file).distinct().toList();
  }

  public List<Landmarks.Site> missed(Path file) {
    return sites.values().stream()
        .filter(site -> site.landmark().file().equals(file) && !reached.contains(site.landmark()))
        .toList();
  }

  public static String message(Landmarks.Site missed) {
    return "no test "
        + (missed.landmark().isState() ? "reaches the " : "takes the ")
        + missed.title();
  }

  /**
   * A line for each miss, with its file named from {@code base} if it is under that; then the
   * counts.
   */
  public void report(Path base, Consumer<String> lines) {
    for (Path file : files()) {
      Path shown = file.startsWith(base) ? base.relativize(file) : file;
      missed(file).forEach(site -> lines.accept(shown + ":" + site.line() + ": " + message(site)));
    }
    lines.accept(
        sites.isEmpty()
            ? "coverage: no states to reach"
            : "coverage: " + share(true, "state") + ", " + share(false, "transition"));
  }

  private String share(boolean states, String noun) {
    List<Landmark> all = sites.keySet().stream().filter(each -> each.isState() == states).toList();
    return all.stream().filter(reached::contains).count() + " of " + Words.count(all.size(), noun);
  }
}
