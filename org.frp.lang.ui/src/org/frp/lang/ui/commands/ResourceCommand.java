package org.frp.lang.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.frp.lang.ui.Windows;

/** A command on what is selected in the explorer, or else on the file being edited. */
abstract class ResourceCommand extends AbstractHandler {
  private final String title;
  private final String advice;

  /** The advice is for a user who has selected nothing that the command works on. */
  ResourceCommand(String title, String advice) {
    this.title = title;
    this.advice = advice;
  }

  abstract boolean worksOn(IResource resource);

  abstract Job createJob(IResource resource);

  @Override
  public final Object execute(ExecutionEvent event) {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    Optional<IResource> resource =
        suitable(selected)
            .or(
                () ->
                    Optional.ofNullable(HandlerUtil.getActiveEditor(event))
                        .map(IEditorPart::getEditorInput)
                        .flatMap(this::suitable));
    if (resource.isEmpty()) {
      Windows.refuse(title, advice);
    } else if (IDE.saveAllEditors(new IResource[] {resource.get().getProject()}, false)) {
      createJob(resource.get()).schedule();
    }
    return null;
  }

  private Optional<IResource> suitable(Object element) {
    return Adapters.of(element, IResource.class)
        .filter(resource -> resource.isAccessible() && resource.getLocation() != null)
        .filter(this::worksOn);
  }
}
