package org.frp.lang.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Sources;
import org.frp.lang.util.UserError;

/**
 * A program as Sirius sees it. Its text is an attribute of the root, so Sirius undoes and redoes an
 * edit of it like any other change, and saving writes that text and nothing else.
 */
public final class ChartResource extends ResourceImpl {
  final User user;
  private StoredText stored;

  /** Of the last load. An undo that reaches back before that must not bring an older text back. */
  private EObject root;

  /** What was shown before the file was unloaded. It stays if the file no longer parses. */
  private EObject lastPicture;

  public ChartResource(URI uri, User user) {
    super(uri);
    this.user = user;
  }

  static ChartResource of(EObject element) {
    return (ChartResource) element.eResource();
  }

  Path file() {
    return Path.of(CommonPlugin.resolve(getURI()).toFileString()).toAbsolutePath().normalize();
  }

  /** With the edits that are not saved yet. */
  Document document() {
    return document(text());
  }

  /** As a text editor would show it. */
  Document storedDocument() {
    return document(stored.text());
  }

  boolean hasUnsavedEdits() {
    return stored != null && !text().equals(stored.text());
  }

  /**
   * Edits the text, and has the chart follow.
   *
   * @throws UserError with the reason, having changed nothing
   */
  void edit(Function<ChartEdits, List<TextEdit>> edit) {
    requireEditable();
    String changed = TextEdit.apply(text(), edit.apply(new ChartEdits(document())));
    stored.encode(changed);
    Chart chart = document(changed).inspect(Chart::of);
    Elements.set(root, "text", changed);
    Projection.show(root, chart);
  }

  /**
   * Refuses if the text does not parse, or somebody else is changing it.
   *
   * @throws UserError with the reason
   */
  void requireEditable() {
    requireUpToDate();
    if (user.isEditing(file())) {
      throw new UserError(
          file().getFileName()
              + " has unsaved changes in a text editor; save or revert them first");
    }
    chart();
  }

  /**
   * The chart of the edited text.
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
    root = Elements.create("Statechart");
    try {
      Projection.show(root, storedDocument().inspect(Chart::of));
    } catch (UserError noChart) {
      if (lastPicture == null) {
        Projection.sketch(root, stored.text());
      } else {
        root = lastPicture;
      }
      Elements.set(root, "notice", readOnly(noChart));
    }
    if (lastPicture != null) {
      // Sirius records its reloading as a step, and undoing that would leave a dead model.
      EObject loaded = root;
      user.later(() -> Transactions.forgetHistory(loaded));
      lastPicture = null;
    }
    Elements.set(root, "text", stored.text());
    getContents().add(root);
  }

  private String readOnly(UserError error) {
    String line = error.getMessage().lines().findFirst().orElse("");
    return "The diagram is read-only until the text is mended:\n"
        + line.replace(file().toString(), file().getFileName().toString());
  }

  @Override
  protected void doUnload() {
    if (root != null) {
      lastPicture = EcoreUtil.copy(root);
    }
    root = null;
    stored = null;
    super.doUnload();
  }

  private void requireUpToDate() {
    if (stored.isOutdated()) {
      user.announceChange(file());
      throw new UserError(
          file().getFileName()
              + " has changed outside this diagram, and is left as it is. The diagram must load it"
              + " again.");
    }
  }

  /** Leaves the file alone if no tool has changed the text, or if anybody else has. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    try {
      if (hasUnsavedEdits()) {
        requireUpToDate();
        StoredText next = new StoredText(file(), stored.encode(text()));
        super.save(options);
        stored = next;
      } else if (stored != null && stored.isOutdated()) {
        user.announceChange(file());
      }
      setModified(false);
    } catch (UserError refusal) {
      user.refuse("Save", refusal.getMessage());
      throw new IOException(refusal.getMessage(), refusal);
    }
  }

  @Override
  protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
    if (stored == null) {
      throw new IOException(getURI() + " was not loaded");
    }
    stream.write(stored.encode(text()));
  }

  @Override
  public String getURIFragment(EObject element) {
    return Fragments.of(element);
  }

  @Override
  public EObject getEObject(String fragment) {
    return root == null ? null : Fragments.resolve(root, fragment).orElse(null);
  }

  private String text() {
    return Elements.text(root, "text");
  }

  private Document document(String text) {
    return new Document(file(), text, Sources.DISK, user.includePath(file()));
  }
}
