package org.frp.lang.sirius;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;

/** The projects, and the text editors. What is not saved is held by those, and by nobody else. */
public interface Workspace {
  /** With the include path and the number sizes of the file's project. */
  Document document(Path file, String text);

  /** The programs that a rename in a file may reach. */
  List<Path> project(Path file);

  /** What a text editor holds, if it has changes that it has not saved. */
  Optional<String> unsavedText(Path file);

  /** Whether a file has changed on disk since an editor's unsaved changes began. */
  boolean isInConflict(Path file);

  /**
   * Puts a text into a file's editor, which it opens if need be. It does not save.
   *
   * @throws org.frp.lang.util.UserError if the file cannot be changed
   */
  void write(Path file, String text);

  /** Has the workspace notice a change on disk. An editor without unsaved changes then shows it. */
  void refresh(Path file);

  /** Has a file's editor show what is on disk. */
  void revert(Path file);

  /** Makes edits of several files as the text editor's rename does, and then runs an action. */
  void rename(Document document, Map<Path, List<TextEdit>> edits, Runnable afterwards);
}
