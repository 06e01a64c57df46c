package org.frp.lang.sirius;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.parser.Span;

/** The person who uses the tools. */
public interface User {
  /** Asks for a line of text. There is none if they cancel. */
  Optional<String> ask(String title, String question, String proposal);

  /** Asks for one of some words. There is none if they cancel. */
  Optional<String> choose(String title, String question, List<String> words, String current);

  /** Asks whether to drop their unsaved edits of a file that has changed on disk. */
  boolean prefersDisk(Path file);

  /** Says why something was not done. */
  void refuse(String title, String reason);

  /** Opens a file as text, and selects a range of it. */
  void reveal(Path file, Span span);

  /** Runs an action on the UI thread, once no tool is at work. */
  void later(Runnable action);

  /** The top left of what they see of a diagram. */
  Point visibleCorner(EObject diagram);
}
