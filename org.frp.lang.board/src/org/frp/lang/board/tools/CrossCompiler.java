package org.frp.lang.board.tools;

import java.util.List;
import java.util.Locale;

/**
 * How to find and call the GCC for a board's chip.
 *
 * @param family the chips that it is for, in messages: {@code RX}
 * @param triple what its programs' names start with: {@code rx-elf}
 * @param installer the command that installs it on Debian
 * @param product what to install elsewhere
 * @param linkerScript a file of the board's {@code Drivers}
 */
public record CrossCompiler(
    String family,
    String triple,
    String installer,
    String product,
    List<String> compileFlags,
    String linkerScript,
    List<String> libraries) {
  /** The environment variable that names the toolchain's folder. */
  public String variable() {
    return "FRP_" + family.toUpperCase(Locale.ROOT) + "_TOOLCHAIN";
  }

  public List<String> linkFlags() {
    return List.of("-nostdlib", "-Wl,--gc-sections", "-T", linkerScript);
  }

  String program(String name) {
    return triple + "-" + name;
  }
}
