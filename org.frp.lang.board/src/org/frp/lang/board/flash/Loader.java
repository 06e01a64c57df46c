package org.frp.lang.board.flash;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.util.UserError;

/** The way into a board's flash. */
public interface Loader {
  /** What it is reached through: {@code port} or {@code drive}, which is also the option's name. */
  String kind();

  /** What the user does so that the board appears, as a sentence. */
  String preparation();

  /** How to load an image without frp, as a sentence of Markdown. */
  String byHand(String image);

  /** The ports or drives that may be such a board. */
  List<String> find(Computer computer);

  /**
   * Writes an image, and returns the line that says what was done.
   *
   * @throws UserError if that fails
   */
  String load(Path image, String place, Computer computer, BuildMonitor monitor);

  /**
   * The one place that may be the board.
   *
   * @throws UserError if there is none, or more than one
   */
  default String findOnly(Computer computer) {
    List<String> places = find(computer);
    if (places.size() == 1) {
      return places.get(0);
    }
    throw new UserError(
        places.isEmpty()
            ? "found no %s of the board. %s If it is there, name it with --%1$s."
                .formatted(kind(), preparation())
            : "found several %ss, and will not guess: %s. Name one with --%1$s."
                .formatted(kind(), String.join(", ", places)));
  }
}
