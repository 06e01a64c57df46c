package org.frp.lang.generator;

import java.util.List;

/**
 * How a module is printed.
 *
 * @param cpp name the sources {@code .cpp}
 * @param stepwise compile the functions that run one iteration, without a flag to the C compiler
 * @param headers what the program's {@code primfunc}s need: {@code adc.h} or {@code <Arduino.h>}
 * @param prototypes declare the ports' functions and the hooks in the header, not in the source
 */
public record GeneratorOptions(
    boolean cpp, boolean stepwise, List<String> headers, boolean prototypes) {
  public static final GeneratorOptions DEFAULT = new GeneratorOptions(false, false, List.of());
  public static final GeneratorOptions STEPWISE = new GeneratorOptions(false, true, List.of());

  public GeneratorOptions {
    headers = List.copyOf(headers);
  }

  public GeneratorOptions(boolean cpp, boolean stepwise, List<String> headers) {
    this(cpp, stepwise, headers, true);
  }

  /** The name of a source file, given without its extension. */
  public String sourceFile(String stem) {
    return stem + (cpp ? ".cpp" : ".c");
  }
}
