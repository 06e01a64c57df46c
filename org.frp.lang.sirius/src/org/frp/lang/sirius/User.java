package org.frp.lang.sirius;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.parser.Span;

/** The person who uses the tools, and their text editors. */
public interface User {
  /** Asks for a line of text. There is none if they cancel. */
  Optional<String> ask(String title, String question, String proposal);

  /** Says why something was not done. */
  void refuse(String title, String reason);

  /** Opens a file as text, and selects a range of it. */
  void reveal(Path file, Span span);

  /** Runs an action once the tool at work has ended. */
  void later(Runnable action);

  /** Has Sirius notice that a file has changed, and offer to load it again. */
  void announceChange(Path file);

  /** The folders in which they keep modules and materials for a file. */
  List<Path> includePath(Path file);

  /** Whether a text editor holds changes to a file that it has not saved. */
  boolean isEditing(Path file);
}
