package org.frp.lang.ui.workspace;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.frp.lang.ui.FrpPlugin;

/** Marks a project whose source files the builder checks. */
public final class FrpNature implements IProjectNature {
  public static final String ID = FrpPlugin.ID + ".nature";
  private static final String BUILDER = FrpPlugin.ID + ".builder";

  private IProject project;

  public static void addTo(IProject project) throws CoreException {
    if (!project.hasNature(ID)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(BUILDER);
    replaceBuilder(Stream.of(builder));
  }

  @Override
  public void deconfigure() throws CoreException {
    replaceBuilder(Stream.of());
    Markers.PROBLEMS.clear(project);
  }

  private void replaceBuilder(Stream<ICommand> builder) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<ICommand> others =
        Arrays.stream(description.getBuildSpec())
            .filter(command -> !command.getBuilderName().equals(BUILDER));
    description.setBuildSpec(Stream.concat(builder, others).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
