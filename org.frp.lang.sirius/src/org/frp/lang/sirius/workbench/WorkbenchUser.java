package org.frp.lang.sirius.workbench;

import static org.frp.lang.sirius.Reflection.call;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.parser.Span;
import org.frp.lang.sirius.Transactions;
import org.frp.lang.sirius.User;
import org.frp.lang.ui.Windows;

/** Reaches the user through dialogs and editors. What needs no answer waits for the tool to end. */
final class WorkbenchUser implements User {
  private static final int RETRY_MILLISECONDS = 50;
  private static final int LOAD = 1;

  private Resource resource;

  /** The tools that {@link #later} waits for are those of this resource's session. */
  void waitFor(Resource edited) {
    resource = edited;
  }

  @Override
  public Optional<String> ask(String title, String question, String proposal) {
    return display()
        .syncCall(
            () -> {
              InputDialog dialog = new InputDialog(shell(), title, question, proposal, null);
              return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
            });
  }

  @Override
  public Optional<String> choose(
      String title, String question, List<String> words, String current) {
    return display()
        .syncCall(
            () -> {
              ListDialog dialog = new ListDialog(shell());
              dialog.setTitle(title);
              dialog.setMessage(question);
              dialog.setHelpAvailable(false);
              dialog.setContentProvider(ArrayContentProvider.getInstance());
              dialog.setLabelProvider(new LabelProvider());
              dialog.setInput(words);
              dialog.setInitialSelections(current);
              return dialog.open() == Window.OK
                  ? Arrays.stream(dialog.getResult()).map(String.class::cast).findFirst()
                  : Optional.empty();
            });
  }

  @Override
  public void refuse(String title, String reason) {
    later(() -> MessageDialog.openError(shell(), title, reason));
  }

  @Override
  public void reveal(Path file, Span span) {
    Windows.reveal(file, span);
  }

  /** A tool's dialog runs the event loop too, so being on the UI thread is not enough. */
  @Override
  public void later(Runnable action) {
    Windows.later(
        () -> {
          if (Transactions.isBusy(resource)) {
            display().timerExec(RETRY_MILLISECONDS, () -> later(action));
          } else {
            action.run();
          }
        });
  }

  @Override
  public boolean prefersDisk(Path file) {
    String question = file.getFileName() + " has changed on disk, and has unsaved edits too.";
    return display()
        .syncCall(
            () ->
                MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell(),
                        "File Changed",
                        question,
                        SWT.NONE,
                        "&Keep the Edits",
                        "&Load the File")
                    == LOAD);
  }

  @Override
  public Point visibleCorner(EObject diagram) {
    for (IEditorReference reference : page().getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      if (editor != null
          && DiagramInputs.diagram(editor.getEditorInput()).orElse(null) == diagram) {
        Object zoom = call(call(call(editor, "getDiagramEditPart"), "getRoot"), "getZoomManager");
        Object corner = call(call(zoom, "getViewport"), "getViewLocation");
        double scale = (Double) call(zoom, "getZoom");
        return new Point((Integer) call(corner, "x") / scale, (Integer) call(corner, "y") / scale);
      }
    }
    return new Point(0, 0);
  }

  static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .orElseGet(() -> workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
