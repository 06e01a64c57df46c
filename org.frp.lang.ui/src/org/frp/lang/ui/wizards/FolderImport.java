package org.frp.lang.ui.wizards;

import java.io.File;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.wizards.datatransfer.ProjectConfigurator;
import org.frp.lang.ui.workspace.FrpNature;
import org.frp.lang.ui.workspace.SourceFiles;

/**
 * Makes an FRP project of a folder with programs that comes by "Open Projects from File System".
 */
public final class FolderImport implements ProjectConfigurator {
  @Override
  public Set<File> findConfigurableLocations(File root, IProgressMonitor monitor) {
    String[] programs = root.list((folder, name) -> SourceFiles.isSource(name));
    return programs != null && programs.length > 0 ? Set.of(root) : Set.of();
  }

  @Override
  public boolean shouldBeAnEclipseProject(IContainer container, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public Set<IFolder> getFoldersToIgnore(IProject project, IProgressMonitor monitor) {
    return Set.of();
  }

  @Override
  public boolean canConfigure(IProject project, Set<IPath> ignored, IProgressMonitor monitor) {
    try {
      return !SourceFiles.programsUnder(project).isEmpty();
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
      return false;
    }
  }

  @Override
  public void configure(IProject project, Set<IPath> ignored, IProgressMonitor monitor) {
    try {
      FrpNature.addTo(project);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }
}
