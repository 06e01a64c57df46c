package org.frp.lang.prove.engine;

import java.time.Duration;

/** A moment on the wall clock by which work must end. */
public record Deadline(long nanos) {
  public static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + time.toNanos());
  }

  public Duration left() {
    return Duration.ofNanos(Math.max(0, nanos - System.nanoTime()));
  }

  public boolean hasPassed() {
    return nanos - System.nanoTime() <= 0;
  }

  /** The earlier of this and the given time from now. */
  public Deadline within(Duration time) {
    return left().compareTo(time) <= 0 ? this : after(time);
  }

  /** The end of a share of the time that is left. */
  public Deadline share(double fraction) {
    return after(Duration.ofNanos((long) (left().toNanos() * fraction)));
  }
}
