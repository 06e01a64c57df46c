package org.frp.lang.sirius.workbench;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.sirius.ChartResource;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.BufferListener;

/**
 * Has a chart follow its text when that is saved or reverted, and when the user turns to the
 * diagram. It does not follow each key, or a state that is cut and pasted would lose its place.
 */
final class TextFollower implements IResourceChangeListener, BufferListener, IPartListener2 {
  static final TextFollower INSTANCE = new TextFollower();

  private final Set<ChartResource> resources = Collections.newSetFromMap(new WeakHashMap<>());

  private TextFollower() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
  }

  synchronized void watch(ChartResource resource) {
    resources.add(resource);
    Windows.later(
        () -> {
          for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getPartService().addPartListener(this);
          }
        });
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    for (ChartResource resource : watched()) {
      IResourceDelta change = event.getDelta().findMember(pathOf(resource));
      if (change != null && (change.getFlags() & IResourceDelta.CONTENT) != 0) {
        resource.followSavedText();
      }
    }
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
    if (!isDirty) {
      bufferDisposed(buffer);
    }
  }

  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    watched().stream()
        .filter(resource -> pathOf(resource).equals(buffer.getLocation()))
        .forEach(ChartResource::followSavedText);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      DiagramInputs.program(editor.getEditorInput()).ifPresent(ChartResource::followSoon);
    }
  }

  private synchronized List<ChartResource> watched() {
    return resources.stream()
        .filter(resource -> resource.isLoaded() && resource.getURI().isPlatformResource())
        .toList();
  }

  private static IPath pathOf(ChartResource resource) {
    return IPath.fromOSString(resource.getURI().toPlatformString(true));
  }
}
