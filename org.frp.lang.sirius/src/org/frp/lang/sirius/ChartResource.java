package org.frp.lang.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.util.UserError;

/**
 * A program as Sirius sees it. The text that it shows is an attribute of the root, so Sirius undoes
 * and redoes an edit like any other change. Each change goes on to the text editor at once, so
 * there are never two versions to choose between.
 */
public final class ChartResource extends ResourceImpl {
  final User user;
  private final Workspace workspace;
  private StoredText stored;

  /** Of the last load. An undo that reaches back before that must not bring an older text back. */
  private EObject root;

  /** What was shown before the file was unloaded. It stays if the file no longer parses. */
  private EObject lastPicture;

  /** What "Don't Save" goes back to. */
  private String beforeTools;

  private int readings;

  public ChartResource(URI uri, User user, Workspace workspace) {
    super(uri);
    this.user = user;
    this.workspace = workspace;
  }

  static ChartResource of(EObject element) {
    return (ChartResource) element.eResource();
  }

  /** The program that one of Sirius's diagrams shows, if it shows one. */
  public static Optional<ChartResource> shownBy(EObject diagram) {
    return Elements.is(diagram, "DSemanticDiagram")
            && Elements.get(diagram, "target") instanceof EObject chart
            && chart.eResource() instanceof ChartResource resource
        ? Optional.of(resource)
        : Optional.empty();
  }

  public Path file() {
    return Path.of(CommonPlugin.resolve(getURI()).toFileString()).toAbsolutePath().normalize();
  }

  /** Of the text that is shown. */
  Document document() {
    return workspace.document(file(), text());
  }

  /** How often it has taken a text that no tool made. */
  int readings() {
    return readings;
  }

  /**
   * Edits the text, and has the chart follow. A rename that reaches other files is the text
   * editor's, and the chart follows when that is done.
   *
   * @throws UserError with the reason, having changed nothing
   */
  void edit(Function<ChartEdits, Map<Path, List<TextEdit>>> edit) {
    requireEditable();
    ChartEdits edits = new ChartEdits(document(), workspace.project(file()));
    Map<Path, List<TextEdit>> byFile = edit.apply(edits);
    Document changed = edits.after(byFile.getOrDefault(file(), List.of()));
    stored.encode(changed.text());
    if (byFile.keySet().stream().anyMatch(other -> !other.equals(file()))) {
      workspace.rename(edits.document(), byFile, this::followSoon);
    } else if (!changed.text().equals(text())) {
      Chart chart = changed.inspect(Chart::of);
      workspace.write(file(), changed.text());
      Elements.set(root, "text", changed.text());
      Projection.show(root, chart);
    }
  }

  /**
   * Refuses if the text does not parse, or is no longer the one that is shown.
   *
   * @throws UserError with the reason
   */
  void requireEditable() {
    if (workspace.isInConflict(file()) && user.prefersDisk(file())) {
      workspace.revert(file());
    }
    if (!currentText().equals(text())) {
      followSoon();
      throw new UserError(
          file().getFileName()
              + " has changed outside this diagram, which now shows the new text. Try again.");
    }
    chart();
  }

  /**
   * The chart of the text that is shown.
   *
   * @throws UserError if it has none
   */
  Chart chart() {
    try {
      return document().inspect(Chart::of);
    } catch (UserError noChart) {
      throw new UserError(readOnly(noChart), noChart);
    }
  }

  /** Shows the text as it is now, saved or not. For the UI thread, while no tool is at work. */
  public void follow() {
    workspace.refresh(file());
    if (root == null) {
      return;
    }
    String current;
    try {
      current = currentText();
    } catch (UserError unreadable) {
      // The picture stays, and the next tool gives the reason.
      return;
    }
    if (!current.equals(text())) {
      Transactions.run(root, "Follow the Text", () -> show(current));
      Transactions.forgetHistory(root);
    }
    if (!hasUnsavedEdits()) {
      beforeTools = current;
    }
    setModified(hasUnsavedEdits());
  }

  public void followSoon() {
    user.later(this::follow);
  }

  /** Soon follows a file that was saved or reverted. Any thread may call it. */
  public void followSavedText() {
    user.later(
        () -> {
          if (workspace.unsavedText(file()).isEmpty()) {
            follow();
          }
        });
  }

  private void show(String text) {
    readings++;
    beforeTools = text;
    Elements.set(root, "text", text);
    try {
      Projection.show(root, chart());
    } catch (UserError noChart) {
      if (Elements.states(root).isEmpty() && Elements.name(root).isEmpty()) {
        Projection.sketch(root, text);
      }
      Elements.set(root, "notice", noChart.getMessage());
    }
  }

  private String readOnly(UserError error) {
    String line = error.getMessage().lines().findFirst().orElse("");
    return "The diagram is read-only until the text is mended:\n"
        + line.replace(file().toString(), file().getFileName().toString());
  }

  @Override
  protected void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
    if (!CommonPlugin.resolve(getURI()).isFile()) {
      throw new IOException(getURI() + ": a program must be a local file");
    }
    try {
      stored = new StoredText(file(), StoredText.read(stream));
    } catch (UserError noText) {
      throw new IOException(noText.getMessage(), noText);
    }
    EObject loaded = lastPicture == null ? Elements.create("Statechart") : lastPicture;
    if (lastPicture != null) {
      // Sirius records its reloading as a step, and undoing that would leave a dead model.
      user.later(() -> Transactions.forgetHistory(loaded));
      lastPicture = null;
    }
    root = loaded;
    show(stored.text());
    root.eAdapters().add(new Undoing());
    getContents().add(root);
    user.later(() -> Reloading.takeOver(loaded));
  }

  /** Sirius unloads on "Don't Save". The tools' edits go, unless somebody has typed on. */
  @Override
  protected void doUnload() {
    if (root != null) {
      lastPicture = EcoreUtil.copy(root);
      Optional<String> dropped = Optional.of(text());
      String before = beforeTools;
      user.later(
          () -> {
            if (workspace.unsavedText(file()).equals(dropped) && !dropped.get().equals(before)) {
              workspace.write(file(), before);
            }
          });
    }
    root = null;
    stored = null;
    super.doUnload();
  }

  /** Saves what the text editor holds, unless the diagram shows nothing that is not saved. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    try {
      Optional<String> unsaved = workspace.unsavedText(file());
      if (hasUnsavedEdits() && unsaved.isPresent()) {
        if (workspace.isInConflict(file())) {
          throw new UserError(
              file().getFileName()
                  + " has changed on disk, and is left as it is. In its text editor, Save"
                  + " overwrites that change, and Revert loads it.");
        }
        byte[] bytes = stored.encode(unsaved.get());
        try (OutputStream stream = getURIConverter().createOutputStream(getURI())) {
          stream.write(bytes);
        }
        workspace.revert(file());
      }
      setModified(false);
      followSavedText();
    } catch (UserError refusal) {
      user.refuse("Save", refusal.getMessage());
      throw new IOException(refusal.getMessage(), refusal);
    }
  }

  /** Sirius compares this with the file, to tell whether there is anything to save. */
  @Override
  protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
    if (stored == null) {
      throw new IOException(getURI() + " was not loaded");
    }
    try {
      stream.write(stored.encode(text()));
    } catch (UserError unfit) {
      user.refuse("Save", unfit.getMessage());
      throw new IOException(unfit.getMessage(), unfit);
    }
  }

  @Override
  public String getURIFragment(EObject element) {
    return Fragments.of(element);
  }

  @Override
  public EObject getEObject(String fragment) {
    return root == null ? null : Fragments.resolve(root, fragment).orElse(null);
  }

  private boolean hasUnsavedEdits() {
    return stored != null && !text().equals(stored.text());
  }

  private String text() {
    return Elements.text(root, "text");
  }

  private String currentText() {
    stored = stored.readAgain();
    return workspace.unsavedText(file()).orElse(stored.text());
  }

  /** Passes an undo or a redo on to the text editor. A text that has moved on is left alone. */
  private final class Undoing extends AdapterImpl {
    @Override
    public void notifyChanged(Notification change) {
      if (change.getNotifier() != root
          || change.isTouch()
          || !(change.getFeature() instanceof EAttribute feature)
          || !feature.getName().equals("text")) {
        return;
      }
      try {
        String current = currentText();
        if (current.equals(change.getOldValue())) {
          workspace.write(file(), text());
        } else if (!current.equals(text())) {
          followSoon();
        }
      } catch (UserError refusal) {
        followSoon();
        user.refuse("Undo", refusal.getMessage());
      }
    }
  }
}
