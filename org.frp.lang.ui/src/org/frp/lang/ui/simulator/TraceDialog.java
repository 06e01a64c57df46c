package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.frp.lang.ui.workspace.SourceFiles;

/** Asks for a trace: one of the project's, or any other file. */
final class TraceDialog extends ElementListSelectionDialog {
  private Path browsed;

  private TraceDialog(Shell shell, List<IFile> traces) {
    super(
        shell,
        LabelProvider.createTextProvider(
            file -> ((IFile) file).getProjectRelativePath().toString()));
    setTitle("Load Trace");
    setMessage("A CSV file with a column for each input:");
    setEmptyListMessage("The project has no .csv file.");
    setElements(traces.toArray());
    setHelpAvailable(false);
  }

  static Optional<Path> ask(Shell shell, Path program) throws CoreException {
    List<IFile> traces = new ArrayList<>();
    for (IFile source : SourceFiles.file(program).stream().toList()) {
      source
          .getProject()
          .accept(
              member -> {
                if (member instanceof IFile file
                    && "csv".equalsIgnoreCase(file.getFileExtension())) {
                  traces.add(file);
                }
                return true;
              });
    }
    TraceDialog dialog = new TraceDialog(shell, traces);
    return dialog.open() == OK
        ? Optional.of(SourceFiles.path((IFile) dialog.getFirstResult()))
        : Optional.ofNullable(dialog.browsed);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OPEN_ID, "&Other File...", false);
    super.createButtonsForButtonBar(parent);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id != IDialogConstants.OPEN_ID) {
      super.buttonPressed(id);
      return;
    }
    String chosen = new FileDialog(getShell(), SWT.OPEN).open();
    if (chosen != null) {
      browsed = Path.of(chosen);
      cancelPressed();
    }
  }
}
