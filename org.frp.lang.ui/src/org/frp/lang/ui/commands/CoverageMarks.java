package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.diagram.watch.LandmarkMarks;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.sim.testing.RunWatcher;
import org.frp.lang.sim.testing.StateCoverage;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.diagram.DiagramMarks;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.Markers;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.ui.workspace.SourceWatch;

/**
 * What a run of tests missed. The latest is shown in the text and in the diagrams, for as long as
 * the programs are as they were tested.
 */
final class CoverageMarks implements RunWatcher {
  private static final int DELAY_MILLIS = 100;
  private static final Job REVIEW = Jobs.create("Reviewing coverage", monitor -> review());
  private static SourceWatch watch;
  private static CoverageMarks latest;

  private final StateCoverage coverage = new StateCoverage();
  private final Map<Path, String> texts = new HashMap<>();
  private boolean isShown;

  @Override
  public Consumer<Simulator> watch(Compilation compilation) {
    compilation
        .files()
        .userFiles()
        .forEach(each -> texts.putIfAbsent(each.path().toAbsolutePath().normalize(), each.text()));
    return coverage.watch(compilation);
  }

  void report(Path base, Consumer<String> lines) {
    coverage.report(base, lines);
  }

  /** Call it in the background. */
  void show() throws CoreException {
    synchronized (CoverageMarks.class) {
      if (watch == null) {
        watch = new SourceWatch(() -> REVIEW.schedule(DELAY_MILLIS));
      }
      latest = this;
      clear();
      review();
    }
  }

  /** An edit that is undone brings the marks back. */
  private static synchronized void review() throws CoreException {
    if (latest.isCurrent() != latest.isShown) {
      latest.isShown = !latest.isShown;
      if (latest.isShown) {
        latest.mark();
      } else {
        clear();
      }
    }
  }

  private boolean isCurrent() {
    return texts.entrySet().stream()
        .allMatch(
            file -> Documents.SOURCES.read(file.getKey()).equals(Optional.of(file.getValue())));
  }

  private static void clear() throws CoreException {
    Markers.UNTESTED.clear(ResourcesPlugin.getWorkspace().getRoot());
    DiagramMarks.clear(CoverageMarks.class);
  }

  private void mark() throws CoreException {
    for (Path path : coverage.files()) {
      List<Landmarks.Site> missed = coverage.missed(path);
      DiagramMarks.show(
          CoverageMarks.class,
          path,
          texts.get(path.toAbsolutePath().normalize()),
          missed.stream()
              .map(
                  site ->
                      LandmarkMarks.of(
                          site.landmark(), Mark.Look.UNTESTED, StateCoverage.message(site)))
              .toList());
      for (IFile file : SourceFiles.file(path).stream().toList()) {
        Markers.UNTESTED.replace(file, missed.stream().map(CoverageMarks::attributes).toList());
      }
    }
  }

  private static Map<String, Object> attributes(Landmarks.Site missed) {
    return Map.of(
        IMarker.MESSAGE, StateCoverage.message(missed),
        IMarker.SEVERITY, IMarker.SEVERITY_INFO,
        IMarker.LINE_NUMBER, missed.line(),
        IMarker.CHAR_START, missed.span().offset(),
        IMarker.CHAR_END, missed.span().end());
  }
}
