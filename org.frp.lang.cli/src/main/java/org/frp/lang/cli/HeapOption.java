package org.frp.lang.cli;

import java.util.OptionalInt;
import picocli.CommandLine.Option;

/** The mixin of the commands that take a Scheme program. */
final class HeapOption {
  @Option(
      names = "--heap",
      paramLabel = "BYTES",
      description =
          "The heap of a Scheme program. Default: 33554432 on the host, and 16384 in firmware.")
  private Integer bytes;

  OptionalInt bytes() {
    return bytes == null ? OptionalInt.empty() : OptionalInt.of(bytes);
  }
}
