package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.diagram.watch.LandmarkMarks;
import org.frp.lang.io.Sources;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.sim.testing.StateCoverage;
import org.frp.lang.ui.diagram.DiagramMarks;
import org.frp.lang.ui.workspace.Markers;
import org.frp.lang.ui.workspace.SourceFiles;

/** Shows what the latest run of tests missed, in the text and in the diagrams. */
final class CoverageMarks {
  private CoverageMarks() {}

  static void show(StateCoverage coverage) throws CoreException {
    Markers.UNTESTED.clear(ResourcesPlugin.getWorkspace().getRoot());
    DiagramMarks.clear(CoverageMarks.class);
    for (Path path : coverage.files()) {
      List<Landmarks.Site> missed = coverage.missed(path);
      DiagramMarks.show(
          CoverageMarks.class,
          path,
          Sources.DISK.read(path).orElse(""),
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
