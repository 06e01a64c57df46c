package org.frp.lang.sim.testing;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The outcome of one test command or scenario.
 *
 * @param failure what went wrong, if anything did
 */
public record TestResult(Path file, int line, String name, Optional<String> failure) {
  /** A failure's place and name, and under them what went wrong. */
  public String report() {
    return "%s:%s: failed: %s\n%s"
        .formatted(file, line, name, failure.orElseThrow().indent(4).stripTrailing());
  }
}
