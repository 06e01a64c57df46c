package org.frp.lang.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IReusableEditor;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.services.IEvaluationService;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;

/**
 * Links files from outside the workspace into a project of their own, since markers and commands
 * need a resource. Nothing is copied, and nothing is written beside them.
 */
public final class ExternalFiles {
  private static final String PROJECT = "External Files";
  private static final QualifiedName FOLDER = new QualifiedName(FrpPlugin.ID, "folder");

  private ExternalFiles() {}

  /**
   * Links a file that an editor has open, and turns the editor to the link. Call it in the
   * background.
   */
  public static void adopt(Path file) throws CoreException {
    // The library's copies are there to be read, and are no programs.
    if (Files.isRegularFile(file)
        && !file.getParent().toString().matches(".*frp.library-\\p{XDigit}+")) {
      link(file);
      SourceFiles.file(file).ifPresent(link -> Windows.later(() -> turnEditors(file, link)));
    }
  }

  /** Makes a file or a folder part of the workspace, unless it is already. */
  public static void link(Path path) throws CoreException {
    var workspace = ResourcesPlugin.getWorkspace();
    workspace.run(
        monitor -> {
          var root = workspace.getRoot();
          IResource[] known =
              Files.isDirectory(path)
                  ? root.findContainersForLocationURI(path.toUri())
                  : root.findFilesForLocationURI(path.toUri());
          for (IResource resource : known) {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
            if (resource.exists()) {
              return;
            }
          }
          IFolder folder = folderFor(path.getParent());
          IPath name = IPath.fromPath(path.getFileName());
          if (Files.isDirectory(path)) {
            folder.getFolder(name).createLink(IPath.fromPath(path), IResource.REPLACE, null);
          } else {
            folder.getFile(name).createLink(IPath.fromPath(path), IResource.REPLACE, null);
          }
        },
        null);
  }

  private static IFolder folderFor(Path outside) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    FrpNature.addTo(project);
    String name =
        outside.getFileName() == null
            ? "root"
            : outside.getFileName().toString().replaceFirst("^\\.", "_");
    for (int number = 1; ; number++) {
      IFolder folder = project.getFolder(number == 1 ? name : name + " (" + number + ")");
      if (!folder.exists()) {
        folder.create(IResource.VIRTUAL, true, null);
        folder.setPersistentProperty(FOLDER, outside.toString());
      }
      if (outside.toString().equals(folder.getPersistentProperty(FOLDER))) {
        return folder;
      }
    }
  }

  private static void turnEditors(Path file, IFile link) {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      IWorkbenchPage page = window.getActivePage();
      for (IEditorReference reference : page.getEditorReferences()) {
        if (reference.getEditor(false) instanceof IReusableEditor editor
            && editor.getEditorInput() instanceof FileStoreEditorInput input
            && SourceFiles.path(input).equals(Optional.of(file))) {
          turn(page, editor, link);
        }
      }
    }
  }

  /** What was typed meanwhile is carried over. */
  private static void turn(IWorkbenchPage page, IReusableEditor editor, IFile link) {
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    String unsaved = editor.isDirty() ? viewer.getDocument().get() : null;
    ISelection selection = viewer.getSelectionProvider().getSelection();
    page.reuseEditor(editor, new FileEditorInput(link));
    if (unsaved != null) {
      viewer.getDocument().set(unsaved);
    }
    editor.getSite().getSelectionProvider().setSelection(selection);
    // The commands look at the active editor's input only when they are told to.
    editor
        .getSite()
        .getService(IEvaluationService.class)
        .requestEvaluation(ISources.ACTIVE_EDITOR_INPUT_NAME);
  }
}
