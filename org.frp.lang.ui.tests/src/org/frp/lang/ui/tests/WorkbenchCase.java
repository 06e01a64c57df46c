package org.frp.lang.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.frp.lang.ui.workspace.FrpNature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives each test an empty FRP project, and fails it if anything reached the error log. Tests run
 * on the UI thread.
 */
public abstract class WorkbenchCase {
  private static int logRead;

  protected IProject project;

  @BeforeEach
  final void createProject() throws CoreException {
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("試験 project");
    project.create(null);
    project.open(null);
    FrpNature.addTo(project);
    Ui.page().getWorkbenchWindow().getShell().forceActive();
  }

  @AfterEach
  final void cleanUpAndReadLog() throws Exception {
    Ui.closeDialogs();
    closeEditors();
    Ui.settle();
    Callable<Void> deleteProjects =
        () -> {
          ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
          return null;
        };
    Ui.inBackground(deleteProjects);
    Ui.settle();

    Path file = Platform.getLogFileLocation().toPath();
    String log = Files.exists(file) ? Files.readString(file) : "";
    String news = log.substring(Math.min(logRead, log.length()));
    logRead = log.length();
    List<String> entries =
        Arrays.stream(news.split("!ENTRY "))
            .skip(1)
            .filter(entry -> !entry.startsWith("org.eclipse.tycho.surefire"))
            .toList();
    assertEquals(List.of(), entries, "the error log");
  }

  protected static void closeEditors() throws Exception {
    // The Platform logs an exception if two stacks of editors are emptied at once.
    for (IEditorReference editor : Ui.page().getEditorReferences()) {
      Ui.page().closeEditors(new IEditorReference[] {editor}, false);
      Ui.await("the editor's last events", () -> true);
    }
  }

  /** Creates or replaces a file of the project. */
  protected final IFile write(String path, String text) throws CoreException {
    return write(path, text.getBytes(UTF_8));
  }

  protected final IFile write(String path, byte[] bytes) throws CoreException {
    IFile file = project.getFile(path);
    new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
    file.write(bytes, true, false, false, null);
    return file;
  }

  /** The errors that the Problems view shows for a resource, as {@code line: message}. */
  protected static List<String> errors(IResource resource) throws CoreException {
    return Arrays.stream(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .sorted()
        .toList();
  }
}
