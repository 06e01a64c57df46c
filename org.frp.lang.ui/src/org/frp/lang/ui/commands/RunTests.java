package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.io.Sources;
import org.frp.lang.sim.testing.RunWatcher;
import org.frp.lang.sim.testing.TestCommands;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.ExternalFiles;
import org.frp.lang.ui.workspace.Markers;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceFiles;

/**
 * Runs the tests of a file, folder or project; those of a module include its scenarios. It marks
 * each failure on its line, and what they missed.
 */
public final class RunTests extends ResourceCommand {
  private static final String TITLE = "Run Tests";

  public RunTests() {
    super(TITLE, "Open or select a .mfrp or .tokio file, a folder or a project first.");
  }

  @Override
  protected boolean worksOn(IResource resource) {
    return !(resource instanceof IFile) || SourceFiles.isSource(resource.getName());
  }

  @Override
  protected Job createJob(IResource selected) {
    return new CommandJob(TITLE) {
      @Override
      protected void work(FrpConsole console, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = withScenarios(selected);
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        List<TestResult> all = new ArrayList<>();
        CoverageMarks coverage = new CoverageMarks();
        for (IFile file : files) {
          progress.split(1);
          List<TestResult> results = test(file, coverage, monitor);
          all.addAll(results);
          mark(file, results.stream().filter(TestResult::hasReport).toList(), console);
        }
        coverage.show();
        coverage.report(SourceFiles.path(selected.getProject()), console::println);
        if (all.isEmpty()) {
          console.println(TestResult.NONE_FOUND);
        }
        long failed = all.stream().filter(result -> result.failure().isPresent()).count();
        console.println((all.size() - failed) + " passed, " + failed + " failed");
      }
    };
  }

  private static List<IFile> withScenarios(IResource selected) throws CoreException {
    List<IFile> files = new ArrayList<>(SourceFiles.under(selected));
    if (selected instanceof IFile && selected.getName().endsWith(SourceFiles.PROGRAM)) {
      List<Path> project = Documents.project(selected.getProject());
      for (Path scenario : Documents.of(SourceFiles.path(selected)).scenarios(project)) {
        ExternalFiles.link(scenario);
        SourceFiles.file(scenario).ifPresent(files::add);
      }
    }
    return files;
  }

  private static List<TestResult> test(IFile file, RunWatcher watcher, IProgressMonitor monitor)
      throws CoreException {
    Path path = SourceFiles.path(file);
    ProjectSettings settings = ProjectSettings.of(path);
    if (!file.getName().endsWith(SourceFiles.SCENARIO)) {
      return TestCommands.run(settings.frontend(Sources.DISK).compile(path), watcher);
    }
    List<TestResult> results =
        Scenarios.run(
            path,
            settings.includePath(),
            settings.sizes(),
            Limits.DEFAULT.cancelledWhen(monitor::isCanceled),
            watcher);
    IPath traces = IPath.fromPath(Scenarios.traceFolder(path).getFileName());
    file.getParent().getFolder(traces).refreshLocal(IResource.DEPTH_ONE, null);
    return results;
  }

  private static void mark(IFile file, List<TestResult> results, FrpConsole console)
      throws CoreException {
    Path path = SourceFiles.path(file);
    List<Map<String, Object>> markers = new ArrayList<>();
    for (TestResult result : results) {
      console.println(result.report());
      if (result.file().equals(path)) {
        result
            .failure()
            .map(failure -> "Test failed: " + failure.lines().findFirst().orElse(""))
            .ifPresent(cause -> markers.add(marker(result, cause, IMarker.SEVERITY_ERROR)));
        for (String warning : result.warnings()) {
          markers.add(marker(result, warning.replace(" warning:", ""), IMarker.SEVERITY_WARNING));
        }
      }
    }
    Markers.TEST_FAILURES.replace(file, markers);
  }

  private static Map<String, Object> marker(TestResult result, String message, int severity) {
    return Map.of(
        IMarker.MESSAGE,
        message.replace(result.file() + ":", "line "),
        IMarker.SEVERITY,
        severity,
        IMarker.LINE_NUMBER,
        result.line());
  }
}
