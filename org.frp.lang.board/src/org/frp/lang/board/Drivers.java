package org.frp.lang.board;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A board's C files.
 *
 * @param always what every project has: headers and start-up code
 * @param onDemand what a project has only if its code calls it
 * @param text gives a file by its name
 */
public record Drivers(List<String> always, List<Driver> onDemand, UnaryOperator<String> text) {
  /** A driver is needed where an identifier starts with one of its prefixes. */
  public record Driver(List<String> files, List<String> prefixes) {
    public Driver(String file, String... prefixes) {
      this(List.of(file), List.of(prefixes));
    }
  }
}
