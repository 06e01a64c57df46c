package org.frp.lang.board.tools;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How to find and call the GCC for a board's chip.
 *
 * @param family the chips that it is for, in messages: {@code RX}
 * @param triple what its programs' names start with: {@code rx-elf}
 * @param installer what to run on Debian to get it
 * @param product what to install elsewhere
 * @param instructions how to read its code, where the stack is counted
 */
public record CrossCompiler(
    String family,
    String triple,
    String installer,
    String product,
    Flags flags,
    ImageFormat format,
    Optional<InstructionSet> instructions) {
  /** Those for compiling are given to the link as well. The libraries follow the objects. */
  public record Flags(List<String> compile, List<String> link, List<String> libraries) {
    /** For a chip with newlib, and with start-up code and a linker script among its drivers. */
    public static Flags bare(List<String> compile, String linkerScript) {
      return new Flags(
          compile,
          List.of("-nostdlib", "-Wl,--gc-sections", "-T", linkerScript),
          List.of("-Wl,--start-group", "-lm", "-lc", "-lgcc", "-Wl,--end-group"));
    }
  }

  /** The environment variable that names the toolchain's folder. */
  public String variable() {
    return "FRP_" + family.toUpperCase(Locale.ROOT) + "_TOOLCHAIN";
  }

  String program(String name) {
    return triple + "-" + name;
  }
}
