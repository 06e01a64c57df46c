package org.frp.lang.board.flash;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.tools.ArduinoTools;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.SearchPath;
import org.frp.lang.board.tools.ToolRun;
import org.frp.lang.util.UserError;

/**
 * An Arduino's serial loader, by way of {@code avrdude}.
 *
 * @param chip as {@code avrdude -p} spells it
 */
public record Avrdude(String chip, int baud) implements Loader {
  /** The environment variable that names the program. */
  public static final String VARIABLE = "FRP_AVRDUDE";

  private static final String NAME = "avrdude";

  @Override
  public String kind() {
    return "port";
  }

  @Override
  public String preparation() {
    return "Connect the board by USB.";
  }

  @Override
  public String byHand(String image) {
    return "Run `%s %s`.".formatted(NAME, String.join(" ", arguments(image, "PORT")));
  }

  @Override
  public List<String> find(Computer computer) {
    return computer.serialPorts().stream().map(Path::toString).toList();
  }

  /** It runs in the image's folder, as a colon in a path would split the operation. */
  @Override
  public String load(Path image, String place, Computer computer, BuildMonitor monitor) {
    Path program = program(computer.search());
    List<String> command = new ArrayList<>(List.of(program.toString()));
    Path settings = program.getParent().resolveSibling("etc").resolve("avrdude.conf");
    if (Files.isRegularFile(settings)) {
      command.addAll(List.of("-C", settings.toString()));
    }
    String port =
        SearchPath.path(place)
            .filter(Files::exists)
            .map(file -> file.toAbsolutePath().toString())
            .orElse(place);
    command.addAll(arguments(image.getFileName().toString(), port));
    Path folder = image.toAbsolutePath().getParent();
    if (!ToolRun.of(command, folder, monitor::output, monitor::isCancelled).succeeded()) {
      throw new UserError(
          ("avrdude could not write to %s; see its messages. Close any serial monitor on that port,"
                  + " and on Linux be in the group dialout.")
              .formatted(place));
    }
    return "Wrote %s to the board at %s.".formatted(image.getFileName(), place);
  }

  private List<String> arguments(String image, String port) {
    return List.of(
        "-p",
        chip,
        "-c",
        "arduino",
        "-P",
        port,
        "-b",
        String.valueOf(baud),
        "-D",
        "-U",
        "flash:w:" + image + ":i");
  }

  private static Path program(SearchPath search) {
    return search
        .variable(VARIABLE)
        .map(
            named ->
                SearchPath.path(named)
                    .filter(Files::isRegularFile)
                    .map(Path::toAbsolutePath)
                    .orElseThrow(() -> new MissingTool("no avrdude: there is no file " + named)))
        .or(() -> search.onPath(NAME))
        .or(() -> ArduinoTools.find(search, NAME))
        .orElseThrow(
            () ->
                new MissingTool(
                    """
                    no avrdude: it is neither on PATH nor in an Arduino IDE's folders
                    On Debian 12, run sudo apt-get install avrdude
                    Elsewhere, install the Arduino IDE, or set %s to the program.\
                    """
                        .formatted(VARIABLE)));
  }
}
