package org.frp.lang.tests.sirius;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Neighbours;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.sirius.Workspace;

/** Plays the workbench's text editor for one file, whose folder is its project. */
final class TextEditor implements Workspace {
  /** Null while it has no changes. */
  String unsaved;

  private String loaded;

  @Override
  public Document document(Path file, String text) {
    return new Document(file, text, Sources.DISK);
  }

  @Override
  public List<Path> project(Path file) {
    return Neighbours.files(file.getParent(), 1);
  }

  @Override
  public Optional<String> unsavedText(Path file) {
    return Optional.ofNullable(unsaved);
  }

  @Override
  public boolean isInConflict(Path file) {
    return unsaved != null && !TextFile.read(file).text().equals(loaded);
  }

  @Override
  public void write(Path file, String text) {
    String saved = TextFile.read(file).text();
    loaded = unsaved == null ? saved : loaded;
    unsaved = text.equals(saved) ? null : text;
  }

  @Override
  public void refresh(Path file) {}

  @Override
  public void revert(Path file) {
    unsaved = null;
  }

  @Override
  public void rename(Document document, Map<Path, List<TextEdit>> edits, Runnable afterwards) {
    edits.forEach(
        (file, changes) ->
            AtomicFiles.write(file, TextEdit.apply(TextFile.read(file).text(), changes)));
    afterwards.run();
  }
}
