package org.frp.lang.tokio.engine;

import java.util.function.Consumer;

/** Puts a goal's output on a line per instant. An instant that is run again gets a new line. */
public final class Transcript {
  private static final int NO_LINE = -1;

  private final Consumer<String> out;
  private final boolean everyInstant;
  private int line = NO_LINE;
  private boolean atMargin = true;

  /** Without {@code everyInstant}, only instants that write something get a line. */
  public Transcript(Consumer<String> out, boolean everyInstant) {
    this.out = out;
    this.everyInstant = everyInstant;
  }

  public static Transcript silent() {
    return new Transcript(text -> {}, false);
  }

  /** Time stands at this instant. */
  public void show(int time) {
    if (everyInstant) {
      label(time);
    }
  }

  private void label(int time) {
    if (line != time) {
      endLine();
      out.accept("t" + time + ":");
      line = time;
      atMargin = false;
    }
  }

  void advance(int from) {
    show(from);
    endLine();
    show(from + 1);
  }

  void write(int time, String text) {
    label(time);
    if (!text.isEmpty()) {
      out.accept(text);
      atMargin = text.endsWith("\n");
    }
  }

  public void endLine() {
    if (!atMargin) {
      out.accept("\n");
    }
    line = NO_LINE;
    atMargin = true;
  }
}
