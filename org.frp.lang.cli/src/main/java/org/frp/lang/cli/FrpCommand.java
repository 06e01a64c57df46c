package org.frp.lang.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A subcommand. Picocli fills in its annotated fields, and then it is called once. */
@Command(addMethodSubcommands = false)
abstract class FrpCommand {
  static final int OK = 0;

  /** The program, a trace or a test is wrong. */
  static final int FAILED = 1;

  static final int WRONG_CALL = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  private Console console;

  /**
   * Does the work, on a deep stack, and returns the exit status.
   *
   * @throws WrongCall to print its message and exit with {@link #WRONG_CALL}
   * @throws org.frp.lang.util.UserError to print its message and exit with {@link #FAILED}
   */
  abstract int call();

  final void connect(Console streams) {
    console = streams;
  }

  final Console console() {
    return console;
  }

  /** For results. It is buffered: flush it before waiting for anything. */
  final PrintWriter out() {
    return console.out();
  }

  /** For warnings and progress. */
  final PrintWriter err() {
    return console.err();
  }
}
