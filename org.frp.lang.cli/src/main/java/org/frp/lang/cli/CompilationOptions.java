package org.frp.lang.cli;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.tasks.TaskCode;
import picocli.CommandLine.Option;

/** The mixin of every command that turns a program into C, to keep or to run. */
final class CompilationOptions {
  @Option(
      names = "--header",
      paramLabel = "NAME",
      description = "Include a header that primfuncs need, such as adc.h or <time.h>.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--slice-us",
      paramLabel = "N",
      description = "The length of a task's slice, in microseconds (default: ${DEFAULT-VALUE}).")
  int sliceMicros = TaskCode.DEFAULT_SLICE_MICROS;

  void check() {
    if (sliceMicros < 1) {
      throw new WrongCall("--slice-us needs a number above 0");
    }
    if (headers.stream().anyMatch(header -> !header.matches("[^<>\"\\p{Cc}]+|<[^<>\\p{Cc}]+>"))) {
      throw new WrongCall("--header takes a name such as adc.h or <Arduino.h>");
    }
  }
}
