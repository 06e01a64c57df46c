package org.frp.lang.ui.commands;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.FrpNature;
import org.frp.lang.ui.workspace.SourceFiles;

/** A command on what is selected in the explorer, or else on the file being edited. */
public abstract class ResourceCommand extends AbstractHandler {
  private final String title;
  private final String advice;

  /** The advice is for a user who has selected nothing that the command works on. */
  protected ResourceCommand(String title, String advice) {
    this.title = title;
    this.advice = advice;
  }

  protected abstract boolean worksOn(IResource resource);

  protected abstract Job createJob(IResource resource);

  /** For a command that has parameters. */
  Job createJob(IResource resource, ExecutionEvent event) {
    return createJob(resource);
  }

  @Override
  public final Object execute(ExecutionEvent event) {
    Optional<IResource> resource = chosen(event, this::worksOn);
    if (resource.isEmpty()) {
      Windows.refuse(title, advice);
    } else if (IDE.saveAllEditors(toSave(resource.get().getProject()), false)) {
      createJob(resource.get(), event).schedule();
    } else {
      Windows.refuse(title, "Nothing was done, as an edit could not be saved. Finish or undo it.");
    }
    return null;
  }

  /** A program may have files in any project, and outside the workspace. */
  private static IResource[] toSave(IProject own) {
    Stream<IResource> others =
        Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
            .flatMap(window -> Arrays.stream(window.getPages()))
            .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
            .flatMap(editor -> resourceOf(editor.getEditorInput()).stream())
            .filter(ResourceCommand::mayBePartOfAProgram);
    return Stream.concat(Stream.of(own), others).toArray(IResource[]::new);
  }

  private static boolean mayBePartOfAProgram(IResource file) {
    try {
      return SourceFiles.isSource(file.getName()) || file.getProject().hasNature(FrpNature.ID);
    } catch (CoreException projectIsGone) {
      return false;
    }
  }

  /** What is selected if it suits, or else the file being edited if that does. */
  static Optional<IResource> chosen(ExecutionEvent event, Predicate<IResource> suits) {
    return Stream.of(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
            Optional.ofNullable(HandlerUtil.getActiveEditor(event))
                .map(IEditorPart::getEditorInput)
                .orElse(null))
        .filter(Objects::nonNull)
        .flatMap(candidate -> resourceOf(candidate).stream())
        .filter(resource -> resource.isAccessible() && resource.getLocation() != null)
        .filter(suits)
        .findFirst();
  }

  /** Adapter factories come first: a Sirius editor's input itself names the file of diagrams. */
  private static Optional<IResource> resourceOf(Object candidate) {
    return Optional.ofNullable(
            (IResource)
                Platform.getAdapterManager().loadAdapter(candidate, IResource.class.getName()))
        .or(() -> Adapters.of(candidate, IResource.class));
  }
}
