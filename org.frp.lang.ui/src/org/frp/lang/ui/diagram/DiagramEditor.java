package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.frp.lang.ui.Notice;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.OpenSource;

/** A module's statechart or dataflow, as a second view of the buffer that its text editor shows. */
public final class DiagramEditor extends EditorPart {
  public static final String ID = "org.frp.lang.ui.diagram";

  private OpenSource source;
  private Pictures pictures;
  private ChartCanvas canvas;
  private Palette palette;
  private Notice notice;
  private SharedSelection selection;
  private UndoRedoActionGroup undoActions;
  private boolean dirty;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof DiagramInput file)) {
      throw new PartInitException("Open the module as text, and then choose Open Diagram.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    try {
      source = new OpenSource(file.path(), this::sourceLeft);
    } catch (CoreException failure) {
      throw new PartInitException(failure.getStatus());
    }
    pictures = new Pictures(source, this::show);
    undoActions = new UndoRedoActionGroup(site, source.undoContext(), true);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    palette = new Palette(parent);
    canvas = new ChartCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    notice = new Notice(parent);
    ChartActions actions = new ChartActions(source, pictures, canvas, notice::warn);
    Gestures gestures = new Gestures(actions);
    palette.connect(actions, gestures);
    new Keys(actions, gestures, notice::inform);
    new ContextMenu(actions, gestures, source.path());
    selection = new SharedSelection(getSite().getPage(), source.text(), canvas);

    pictures.refresh();
  }

  private void show(Pictures.Picture picture) {
    if (canvas == null || canvas.isDisposed()) {
      return;
    }
    // A refusal stays until there is something new to see.
    if (picture.layout() != canvas.layoutShown()
        || !picture.notice().equals(canvas.picture().notice())) {
      notice.warn(picture.notice());
    }
    canvas.show(picture);
    palette.show(picture);
    if (dirty != isDirty()) {
      dirty = isDirty();
      firePropertyChange(PROP_DIRTY);
    }
  }

  void takeUnsavedText(DiagramEditor other) {
    if (other.isDirty() && !source.text().get().equals(other.source.text().get())) {
      source.text().set(other.source.text().get());
    }
  }

  public ChartCanvas canvas() {
    return canvas;
  }

  private void sourceLeft(Optional<Path> newPath) {
    Path old = source.path();
    Windows.later(
        () -> {
          if (canvas != null && !canvas.isDisposed()) {
            Diagrams.follow(this, old, newPath);
          }
        });
  }

  @Override
  public void setFocus() {
    // The action bars belong to all diagrams together.
    undoActions.fillActionBars(getEditorSite().getActionBars());
    getEditorSite().getActionBars().updateActionBars();
    canvas.setFocus();
  }

  @Override
  public boolean isDirty() {
    return source != null && source.isDirty();
  }

  @Override
  public boolean isSaveOnCloseNeeded() {
    return isDirty() && (selection == null || selection.editors().isEmpty());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // A text editor can ask what to do about a file that has changed on disk.
    if (selection != null && !selection.editors().isEmpty()) {
      selection.editors().get(0).doSave(monitor);
      return;
    }
    try {
      source.save(monitor);
    } catch (CoreException failure) {
      monitor.setCanceled(true);
      MessageDialog.openError(
          getSite().getShell(),
          "Save",
          failure.getMessage() + "\n\nOpen the text to save it from there.");
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("a diagram is saved as its text");
  }

  @Override
  public void dispose() {
    if (source != null) {
      pictures.close();
      undoActions.dispose();
      source.close();
    }
    super.dispose();
  }
}
