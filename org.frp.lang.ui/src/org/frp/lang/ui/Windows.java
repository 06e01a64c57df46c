package org.frp.lang.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.frp.lang.parser.Span;

/** Shows things to the user. Any thread may call it. */
public final class Windows {
  public static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  private Windows() {}

  /** Runs the action on the UI thread, unless the workbench is closing. */
  public static void later(Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed() && !PlatformUI.getWorkbench().isClosing()) {
      display.asyncExec(action);
    }
  }

  public static void withPage(Consumer<IWorkbenchPage> action) {
    later(
        () -> {
          IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
          if (window != null && window.getActivePage() != null) {
            action.accept(window.getActivePage());
          }
        });
  }

  /** Selects a resource in the explorer, and opens a text file inside the workbench. */
  public static void open(IResource resource) {
    withPage(
        page -> {
          BasicNewResourceWizard.selectAndReveal(resource, page.getWorkbenchWindow());
          if (!(resource instanceof IFile file)) {
            // The next command or wizard starts from the active part, which may be an editor.
            Optional.ofNullable(page.findView(IPageLayout.ID_PROJECT_EXPLORER))
                .ifPresent(page::activate);
            return;
          }
          leaveDiagramInSight(page);
          IEditorDescriptor usual = IDE.getDefaultEditor(file);
          try {
            IDE.openEditor(
                page, file, usual != null && usual.isInternal() ? usual.getId() : GENERIC_EDITOR);
          } catch (PartInitException failure) {
            ILog.get().log(failure.getStatus());
          }
        });
  }

  /** An editor opens over the active one, and a text belongs with the other texts. */
  private static void leaveDiagramInSight(IWorkbenchPage page) {
    if (!(page.getActiveEditor() instanceof ITextEditor)) {
      Arrays.stream(page.getEditorReferences())
          .map(reference -> reference.getEditor(false))
          .filter(editor -> editor instanceof ITextEditor && page.isPartVisible(editor))
          .findFirst()
          .ifPresent(page::activate);
    }
  }

  /** Opens a file, in the workspace or not, and selects a range of it. */
  public static void reveal(Path path, Span span) {
    withPage(
        page -> {
          try {
            IEditorPart part = IDE.openEditor(page, path.toUri(), GENERIC_EDITOR, true);
            Adapters.of(part, ITextEditor.class)
                .ifPresent(editor -> editor.selectAndReveal(span.offset(), span.length()));
          } catch (PartInitException failure) {
            ILog.get().log(failure.getStatus());
          }
        });
  }

  /** Whether the theme has given a control a dark background. Call it on the UI thread. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** Says why a command did not do its work. It is the user's to mend, so it is not logged. */
  public static void refuse(String title, String message) {
    withPage(page -> MessageDialog.openError(page.getWorkbenchWindow().getShell(), title, message));
  }
}
