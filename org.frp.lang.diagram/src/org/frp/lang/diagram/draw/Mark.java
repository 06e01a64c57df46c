package org.frp.lang.diagram.draw;

import org.frp.lang.diagram.Part;

/**
 * What a tool has to say about a state or a transition.
 *
 * @param note in a sentence, for the tooltip
 */
public record Mark(Part part, Look look, String note) {
  /** How a marked part is drawn. Of several, the first gives its ink, and each its badge. */
  public enum Look {
    /** Active now, as on a running board. */
    LIVE(Ink.LIVE, false, "", ""),
    /** Proved never to be reached. */
    DEAD(Ink.ERROR, true, "dead", "×"),
    UNTESTED(Ink.WARNING, true, "untested", "?"),
    BREAKPOINT(Ink.SELECTION, false, "stop", "■");

    final Ink ink;
    final boolean dashed;
    final String badge;

    /** On an arrow, which has no room for a word. */
    final String sign;

    Look(Ink ink, boolean dashed, String badge, String sign) {
      this.ink = ink;
      this.dashed = dashed;
      this.badge = badge;
      this.sign = sign;
    }
  }

  public static Mark onState(String state, Look look, String note) {
    return new Mark(Part.of(state), look, note);
  }

  /** {@code index} is its place among its state's transitions; 0 is tried first. */
  public static Mark onTransition(String source, int index, Look look, String note) {
    return new Mark(Part.of(source, index), look, note);
  }
}
