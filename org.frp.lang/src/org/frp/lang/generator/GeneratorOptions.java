package org.frp.lang.generator;

import java.util.List;

/**
 * How a module is printed.
 *
 * @param cpp name the sources {@code .cpp}
 * @param stepwise compile the functions that run one iteration, without a flag to the C compiler
 * @param headers what the program's {@code primfunc}s need: {@code adc.h} or {@code <Arduino.h>}
 */
public record GeneratorOptions(boolean cpp, boolean stepwise, List<String> headers) {
  public static final GeneratorOptions DEFAULT = new GeneratorOptions(false, false, List.of());
  public static final GeneratorOptions STEPWISE = new GeneratorOptions(false, true, List.of());

  public GeneratorOptions {
    headers = List.copyOf(headers);
  }

  /** The name of a source file, given without its extension. */
  public String sourceFile(String stem) {
    return stem + (cpp ? ".cpp" : ".c");
  }
}
