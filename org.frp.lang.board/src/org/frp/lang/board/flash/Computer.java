package org.frp.lang.board.flash;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.board.tools.SearchPath;

/**
 * Where boards and tools are looked for.
 *
 * @param root of the file system; tests give a folder of their own
 */
public record Computer(Path root, SearchPath search) {
  /** The system property that replaces the root. */
  public static final String ROOT = "frp.deviceRoot";

  private static final String USB_SERIAL =
      "tty(ACM|USB)[0-9]+|cu\\.(usbmodem|usbserial|wchusbserial).*";

  public static Computer current() {
    return new Computer(Path.of(System.getProperty(ROOT, "/")), new SearchPath(System.getenv()));
  }

  /** Those on USB. Windows has no files for them, so none are found there. */
  public List<Path> serialPorts() {
    return inside(root.resolve("dev"))
        .filter(device -> device.getFileName().toString().matches(USB_SERIAL))
        .toList();
  }

  /** The folders at which a removable drive may be mounted. */
  List<Path> drives() {
    Stream<Path> letters =
        File.separatorChar == '\\' ? Stream.of(File.listRoots()).map(File::toPath) : Stream.empty();
    Stream<Path> ofUsers =
        Stream.of("media", "run/media").map(root::resolve).flatMap(Computer::inside);
    Stream<Path> parents = Stream.of("media", "mnt", "Volumes").map(root::resolve);
    return Stream.concat(letters, Stream.concat(ofUsers, parents).flatMap(Computer::inside))
        .toList();
  }

  private static Stream<Path> inside(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .sorted();
  }
}
