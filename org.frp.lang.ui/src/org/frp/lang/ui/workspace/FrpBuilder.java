package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Checks the programs that have changed, and those that use them. */
public final class FrpBuilder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IProject> reached = IncludePath.projectsReachedFrom(getProject());
    Set<Path> changed = new HashSet<>();
    boolean checksAll = kind == FULL_BUILD || !addChanges(getProject(), changed);
    for (IProject other : reached) {
      checksAll |= !addChanges(other, changed);
    }
    Documents.forget();
    Markers.PROBLEMS.replace(
        getProject(),
        Stream.of(ProjectSettings.fault(getProject()))
            .filter(fault -> !fault.isEmpty())
            .map(
                fault ->
                    Map.<String, Object>of(
                        IMarker.MESSAGE, fault, IMarker.SEVERITY, IMarker.SEVERITY_ERROR))
            .toList());
    List<IFile> files = SourceFiles.checkedUnder(getProject());
    SubMonitor progress = SubMonitor.convert(monitor, files.size());
    for (IFile file : files) {
      progress.split(1);
      if (checksAll || !changed.isEmpty() && Checker.dependsOnAny(file, changed)) {
        Checker.check(file);
      }
    }
    return reached.toArray(IProject[]::new);
  }

  /** False if the changes are unknown, or if the settings are among them. */
  private boolean addChanges(IProject project, Set<Path> changed) throws CoreException {
    IResourceDelta delta = getDelta(project);
    if (delta == null) {
      return false;
    }
    delta.accept(
        part -> {
          if (part.getResource() instanceof IFile file && file.getLocation() != null) {
            changed.add(SourceFiles.path(file));
          }
          return true;
        });
    return !changed.contains(IncludePath.settingsFile(project));
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    Markers.PROBLEMS.clear(getProject());
  }
}
