package org.frp.lang.cli;

import java.util.HashMap;
import java.util.Map;
import org.frp.lang.board.flash.Avrdude;
import org.frp.lang.board.flash.Computer;
import org.frp.lang.board.flash.Loader;
import org.frp.lang.board.tools.SearchPath;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frp flash}. */
@Command(
    description =
        "Builds as frp build does, and loads the image. It never guesses among several boards.")
final class FlashCommand extends FrpCommand {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The serial port of an Arduino, such as /dev/ttyACM0 or COM3.")
  String port;

  @Option(
      names = "--drive",
      paramLabel = "DIR",
      description = "The USB drive of a board that appears as one.")
  String drive;

  @Option(
      names = "--avrdude",
      paramLabel = "FILE",
      description = "Instead of FRP_AVRDUDE, PATH or the Arduino IDE's.")
  String avrdude;

  @Option(
      names = "--unfinished",
      description = "Load the image even if ports or tasks are empty stubs.")
  boolean takesStubs;

  @Mixin BuildOptions firmware;

  @Override
  int call() {
    firmware.code.needsChoice = true;
    BuildOptions.Built built = firmware.build("flash", out(), err());
    out().flush();
    Loader loader = built.project().board().loader();
    boolean takesPort = loader instanceof Avrdude;
    if ((takesPort ? drive : port) != null) {
      throw new WrongCall(
          "frp flash: the %s is reached through --%s"
              .formatted(built.project().board().hardware().title(), loader.kind()));
    }
    if (!takesStubs && built.project().whyUnfinished().isPresent()) {
      throw new UserError(
          built.project().whyUnfinished().get()
              + " Nothing was loaded; --unfinished loads it all the same.");
    }
    Computer computer = computer();
    String named = takesPort ? port : drive;
    String place = named != null ? named : loader.findOnly(computer);
    out().println(loader.load(built.image().file(), place, computer, err()::println));
    built.project().whyUnfinished().ifPresent(out()::println);
    return OK;
  }

  private Computer computer() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    if (avrdude != null) {
      environment.put(Avrdude.VARIABLE, avrdude);
    }
    return new Computer(Computer.current().root(), new SearchPath(environment));
  }
}
