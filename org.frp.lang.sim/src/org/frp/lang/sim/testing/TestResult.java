package org.frp.lang.sim.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of one test command or scenario.
 *
 * @param failure what went wrong, if anything did
 * @param extent how much a pass stands on, such as {@code 64 runs}; empty if there is no telling
 * @param warnings what a pass left unjudged, each with its place
 */
public record TestResult(
    Path file,
    int line,
    String name,
    Optional<String> failure,
    String extent,
    List<String> warnings) {

  /** What to say in place of no result at all. */
  public static final String NONE_FOUND =
      "warning: nothing was tested: no #@ command and no .tokio scenario was found";

  public TestResult(Path file, int line, String name, Optional<String> failure) {
    this(file, line, name, failure, "", List.of());
  }

  /** Whether there is more to say than that it passed. */
  public boolean hasReport() {
    return failure.isPresent() || !extent.isEmpty();
  }

  /** Its place and name, and under them what went wrong or was left unjudged. */
  public String report() {
    String verdict = failure.isPresent() ? "failed: " + name : "ok: " + name + " (" + extent + ")";
    String details = failure.orElse(String.join("\n", warnings));
    return "%s:%s: %s\n%s".formatted(file, line, verdict, details.indent(4)).stripTrailing();
  }
}
