package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.Part;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;

/**
 * A piece of a chart that is being typed. The text of the module may change meanwhile, so each
 * question comes with the edits of the text as it is now.
 *
 * @param text what it starts with
 * @param selected the part of that which typing replaces
 * @param hint says what belongs there
 */
public record Field(String text, Span selected, String hint, Commit commit, Completer completer) {
  /**
   * What entering a text does.
   *
   * @param edits by file
   * @param selected what to select afterwards, or null to leave the selection
   */
  public record Outcome(Map<Path, List<TextEdit>> edits, Part selected) {}

  /** Works the edits out, or throws a {@link Refusal}. */
  public interface Commit {
    Outcome of(ChartEdits edits, String typed);
  }

  /** The offsets of its proposals are in what was typed. */
  public interface Completer {
    List<Proposal> at(ChartEdits edits, String typed, int caret);
  }
}
