package org.frp.lang.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.frp.lang.util.Spelling;

/** The commands of {@code frp}. Their classes are named as text, so that a call loads only one. */
enum Subcommand {
  CHECK("CheckCommand", "Report the errors and warnings of programs."),
  GEN("GenCommand", "Generate C from a program."),
  BUILD("BuildCommand", "Build firmware for a board."),
  FLASH("FlashCommand", "Build firmware, and put it on the board."),
  LIVE("LiveCommand", "Change the program of a running board on each save, and watch it."),
  RUN("RunCommand", "Run a program on a trace of inputs, and print its outputs."),
  TEST("TestCommand", "Run #@ test commands and .tokio scenarios."),
  PROVE("ProveCommand", "Prove properties for every run, or find a run that breaks them."),
  DIAGRAM("DiagramCommand", "Draw a statechart or a graph of nodes as SVG."),
  FMT("FmtCommand", "Format source files."),
  LSP("LspCommand", "Serve an editor on standard input and output."),
  IDE("IdeCommand", "Open the Eclipse workbench."),
  TOKIO("TokioCommand", "Run a Tokio program or goal."),
  SCHEME("SchemeCommand", "Run a Scheme program."),
  VM("VmCommand", "Build, list or run code for the virtual machine.");

  private final String className;
  private final String summary;

  Subcommand(String className, String summary) {
    this.className = className;
    this.summary = summary;
  }

  static Subcommand named(String word) {
    List<String> words = Arrays.stream(values()).map(Subcommand::word).toList();
    if (words.contains(word)) {
      return values()[words.indexOf(word)];
    }
    String advice =
        Spelling.nearest(word, words)
            .map(nearest -> "did you mean " + nearest + "?")
            .orElse("see frp --help");
    String kind = word.startsWith("-") ? "option" : "command";
    throw new WrongCall("frp: unknown " + kind + " '" + word + "'; " + advice);
  }

  static String overview() {
    StringBuilder commands = new StringBuilder();
    for (Subcommand command : values()) {
      commands.append("  %-9s%s\n".formatted(command.word(), command.summary));
    }
    return """
    Compile, simulate and test reactive programs (.mfrp) for microcontrollers.
    Usage: frp COMMAND [ARGUMENT...]
           frp COMMAND --help
           frp --version

    Commands:
    %s
    Exit status: 0 fine, 1 the program or a test is wrong, 2 the call is wrong.
    """
        .formatted(commands);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String summary() {
    return summary;
  }

  FrpCommand create() {
    try {
      return Class.forName(Subcommand.class.getPackageName() + "." + className)
          .asSubclass(FrpCommand.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException broken) {
      throw new IllegalStateException("cannot load " + className, broken);
    }
  }
}
