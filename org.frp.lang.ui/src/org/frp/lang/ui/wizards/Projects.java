package org.frp.lang.ui.wizards;

import java.io.ByteArrayInputStream;
import java.net.URI;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.frp.lang.ui.workspace.FrpNature;

/** Creates projects and their first files. */
final class Projects {
  private Projects() {}

  /**
   * Creates and opens an FRP project.
   *
   * @param location its folder, which may hold files already; null for one in the workspace
   */
  static IProject create(String name, URI location) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProjectDescription description = workspace.newProjectDescription(name);
    description.setLocationURI(location);
    IProject project = workspace.getRoot().getProject(name);
    project.create(description, null);
    project.open(null);
    FrpNature.addTo(project);
    return project;
  }

  /** The name, or the name with a number if a project or a folder of the workspace has it. */
  static String unusedName(String name) {
    var root = ResourcesPlugin.getWorkspace().getRoot();
    String candidate = name;
    for (int number = 2;
        root.getProject(candidate).exists()
            || root.getLocation().append(candidate).toFile().exists();
        number++) {
      candidate = name + "-" + number;
    }
    return candidate;
  }

  static void createFile(IFile file, byte[] contents) throws CoreException {
    new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
    file.create(new ByteArrayInputStream(contents), false, null);
  }
}
