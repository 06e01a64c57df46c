package org.frp.lang.cli;

import org.frp.lang.tokio.Limits;
import picocli.CommandLine.Option;

/** The mixin of every command that runs Tokio goals. */
final class LimitOptions {
  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop a goal or scenario after N steps (default: ${DEFAULT-VALUE}).")
  long steps = Limits.DEFAULT.steps();

  @Option(
      names = "--max-instants",
      paramLabel = "N",
      description = "Stop it after N instants (default: ${DEFAULT-VALUE}).")
  int instants = Limits.DEFAULT.instants();

  @Option(
      names = "--max-seconds",
      paramLabel = "N",
      description = "Stop it after N seconds (default: ${DEFAULT-VALUE}).")
  long seconds = Limits.DEFAULT.seconds();

  Limits limits() {
    if (steps < 1 || instants < 1 || seconds < 1) {
      throw new WrongCall("--max-steps, --max-instants and --max-seconds must be at least 1");
    }
    return new Limits(steps, instants, seconds);
  }
}
