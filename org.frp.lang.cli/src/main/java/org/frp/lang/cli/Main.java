package org.frp.lang.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code frp} command: picks a subcommand, and turns every failure into a message. */
public final class Main {
  private static final String VERSION = "frp 0.1.0";

  /** What a shell reports for a command whose reader has gone. */
  private static final int BROKEN_PIPE = 141;

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    spareLibrariesTheirSetUp();
    System.exit(new Main(Console.ofProcess()).report(arguments));
  }

  /** What they would look for slows every start, and Xtext's log is no message for a user. */
  private static void spareLibrariesTheirSetUp() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    System.setProperty("log4j.defaultInitOverride", "true");
    LogManager.getLoggerRepository().setThreshold(Level.OFF);
  }

  /** Runs one call on the given streams, and returns its exit status. */
  public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    return new Main(new Console(in, out, err)).report(arguments);
  }

  private int report(String[] arguments) {
    try {
      try {
        return DeepStack.call(() -> dispatch(arguments));
      } finally {
        console.out().flush();
      }
    } catch (Console.OutputFailure failure) {
      return failure.isBrokenPipe()
          ? BROKEN_PIPE
          : fail(FrpCommand.WRONG_CALL, failure.getMessage());
    } catch (WrongCall wrong) {
      return fail(FrpCommand.WRONG_CALL, wrong.getMessage());
    } catch (UserError error) {
      return fail(FrpCommand.FAILED, error.getMessage());
    } catch (OutOfMemoryError full) {
      return fail(FrpCommand.FAILED, "frp: out of memory; allow more with JDK_JAVA_OPTIONS=-Xmx4g");
    } catch (RuntimeException | Error bug) {
      if (System.getenv("FRP_DEBUG") != null) {
        bug.printStackTrace(console.err());
      }
      String what = bug.toString().lines().findFirst().orElseThrow();
      return fail(
          FrpCommand.FAILED,
          "frp: internal error (" + what + "); please report it. FRP_DEBUG=1 shows details");
    }
  }

  private int fail(int status, String message) {
    if (!message.isEmpty()) {
      console.err().println(message);
    }
    return status;
  }

  private int dispatch(String[] arguments) {
    if (arguments.length == 0) {
      throw new WrongCall(Subcommand.overview().stripTrailing());
    }
    String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
    switch (arguments[0]) {
      case "--version", "-V" -> console.out().println(VERSION);
      case "--help", "-h", "help" -> {
        if (rest.length > 0) {
          return execute(Subcommand.named(rest[0]), "--help");
        }
        console.out().print(Subcommand.overview());
      }
      default -> {
        return execute(Subcommand.named(arguments[0]), rest);
      }
    }
    return FrpCommand.OK;
  }

  private int execute(Subcommand subcommand, String... arguments) {
    FrpCommand command = subcommand.create();
    command.connect(console);
    CommandLine parser =
        new CommandLine(command)
            .setCommandName("frp " + subcommand.word())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false);
    parser.getCommandSpec().usageMessage().header(subcommand.summary()).sortOptions(false);
    try {
      if (parser.parseArgs(arguments).isUsageHelpRequested()) {
        parser.usage(console.out(), Ansi.OFF);
        return FrpCommand.OK;
      }
      return command.call();
    } catch (ParameterException wrong) {
      String name = parser.getCommandName();
      throw new WrongCall(name + ": " + wrong.getMessage() + "; " + advice(wrong, name));
    }
  }

  private static String advice(ParameterException wrong, String name) {
    if (wrong instanceof UnmatchedArgumentException unmatched
        && unmatched.getSuggestions().size() == 1) {
      return "did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    return "see " + name + " --help";
  }
}
