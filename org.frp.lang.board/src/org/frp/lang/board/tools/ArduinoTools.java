package org.frp.lang.board.tools;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the programs that an Arduino IDE has installed. */
public final class ArduinoTools {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private ArduinoTools() {}

  /** The newest in a board package, or else the one that comes with version 1 of the IDE. */
  public static Optional<Path> find(SearchPath search, String program) {
    Path home = search.home();
    Stream<Path> data =
        Stream.concat(
            Stream.of(home.resolve(".arduino15"), home.resolve("Library/Arduino15")),
            under(search, "LOCALAPPDATA", "Arduino15"));
    Stream<Path> bundled =
        Stream.concat(
            Stream.of(Path.of("/Applications/Arduino.app/Contents/Java")),
            under(search, "ProgramFiles(x86)", "Arduino"));
    return data.flatMap(folder -> inside(folder.resolve("packages")))
        .flatMap(vendor -> inside(vendor.resolve("tools")))
        .flatMap(ArduinoTools::inside)
        .flatMap(version -> SearchPath.in(version.resolve("bin"), program).stream())
        .max(Comparator.comparing(ArduinoTools::version, Arrays::compare))
        .or(
            () ->
                bundled
                    .flatMap(
                        ide ->
                            SearchPath.in(ide.resolve("hardware/tools/avr/bin"), program).stream())
                    .findFirst());
  }

  private static Stream<Path> under(SearchPath search, String variable, String name) {
    return search.variable(variable).flatMap(SearchPath::path).map(at -> at.resolve(name)).stream();
  }

  private static Stream<Path> inside(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .sorted();
  }

  private static BigInteger[] version(Path program) {
    return NUMBER
        .matcher(program.getParent().getParent().getFileName().toString())
        .results()
        .map(number -> new BigInteger(number.group()))
        .toArray(BigInteger[]::new);
  }
}
