package org.frp.lang.ui.diagram;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.frp.lang.ui.Notice;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.OpenSource;

/** A module's statechart or dataflow, as a second view of the buffer that its text editor shows. */
public final class DiagramEditor extends EditorPart {
  public static final String ID = "org.frp.lang.ui.diagram";

  private static final int FOCUS_RETRY_MILLIS = 20;

  private OpenSource source;
  private Pictures pictures;
  private ChartCanvas canvas;
  private Palette palette;
  private Notice notice;
  private ChartActions actions;
  private EditMenu editMenu;
  private TextEditors editors;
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
    editors = new TextEditors(source.text());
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
    actions = new ChartActions(source, pictures, canvas, notice::warn);
    Gestures gestures = new Gestures(actions);
    palette.connect(actions, gestures);
    new Keys(actions, gestures, notice::inform);
    new ContextMenu(actions, gestures, source.path());
    new SharedSelection(getSite().getPage(), source.text(), canvas);
    editMenu = new EditMenu(getEditorSite().getActionBars(), undoActions, actions);
    actions.field.onChange(
        () -> {
          if (getSite().getPage().getActiveEditor() == this) {
            editMenu.install();
          }
          showDirty();
        });
    Runnable stop = editors.whenLastCloses(getSite().getPage(), this::discard);
    canvas.addListener(SWT.Dispose, event -> stop.run());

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
    editMenu.edited();
    showDirty();
  }

  /** The text's editor has closed, and if it was not saved, the user has said not to. */
  private void discard() {
    if (!source.isDirty()) {
      return;
    }
    if (!Files.exists(source.path())) {
      Windows.later(() -> getSite().getPage().closeEditor(this, false));
      return;
    }
    try {
      source.revert();
    } catch (CoreException failure) {
      notice.warn(failure.getMessage());
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class && canvas != null
        ? type.cast(new DiagramOutline(canvas))
        : super.getAdapter(type);
  }

  private void showDirty() {
    if (dirty != isDirty()) {
      dirty = isDirty();
      firePropertyChange(PROP_DIRTY);
    }
  }

  void takeUnsavedText(DiagramEditor other) {
    if (other.source.isDirty() && !source.text().get().equals(other.source.text().get())) {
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
    editMenu.install();
    actions.field.box().ifPresentOrElse(FieldBox::focus, canvas::forceFocus);
  }

  @Override
  public boolean isDirty() {
    return source != null && source.isDirty() || isTyping();
  }

  private boolean isTyping() {
    return actions != null && actions.field.isChanged();
  }

  @Override
  public boolean isSaveOnCloseNeeded() {
    return isTyping() || isDirty() && editors.all().isEmpty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (isTyping()) {
      if (!actions.field.finish()) {
        monitor.setCanceled(true);
        return;
      }
      Windows.later(this::regainFocus);
    }
    // A text editor can ask what to do about a file that has changed on disk.
    if (!editors.all().isEmpty()) {
      editors.all().get(0).doSave(monitor);
      return;
    }
    try {
      source.save(monitor);
      notice.warn("");
    } catch (CoreException failure) {
      monitor.setCanceled(true);
      MessageDialog.openError(
          getSite().getShell(),
          "Save",
          failure.getMessage() + "\n\nOpen the text to save it from there.");
    }
  }

  /** After a save the workbench gives the focus back to where it was, and that field is gone. */
  private void regainFocus() {
    if (canvas.isDisposed() || getSite().getPage().getActivePart() != this) {
      return;
    }
    if (canvas.isEnabled()) {
      setFocus();
    } else {
      canvas.getDisplay().timerExec(FOCUS_RETRY_MILLIS, this::regainFocus);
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
