package org.frp.lang.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code frp build}. */
@Command(
    description =
        "Writes the C project, compiles it to DIR/<Module>.bin, .hex or .uf2, and prints its sizes.")
final class BuildCommand extends FrpCommand {
  @Mixin BuildOptions firmware;

  @Override
  int call() {
    firmware.build("build", out(), err()).project().whyUnfinished().ifPresent(out()::println);
    return OK;
  }
}
