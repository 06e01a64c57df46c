package org.frp.lang.board.flash;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.board.tools.SearchPath;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.util.UserError;

/**
 * A loader that appears as a USB drive, and takes a file that is copied there.
 *
 * @param label the drive's
 * @param isUf2 such a loader always gives its label in a file, so any folder without that is not it
 */
public record DriveLoader(String label, boolean isUf2, String preparation) implements Loader {
  private static final String UF2_INFO = "INFO_UF2.TXT";

  @Override
  public String kind() {
    return "drive";
  }

  @Override
  public String byHand(String image) {
    return "Copy `%s` to the drive %s. The board stores the program and starts it."
        .formatted(image, label);
  }

  @Override
  public List<String> find(Computer computer) {
    return computer.drives().stream().filter(this::isTheBoards).map(Path::toString).toList();
  }

  /** A second drive of one label is mounted with a number after it. */
  private boolean isTheBoards(Path drive) {
    try {
      Path info = drive.resolve(UF2_INFO);
      if (isUf2 || Files.isRegularFile(info)) {
        return Files.readString(info, StandardCharsets.ISO_8859_1).contains("Board-ID: " + label);
      }
      Path name = drive.toAbsolutePath().normalize().getFileName();
      return Files.isDirectory(drive)
          && (name != null ? name.toString() : Files.getFileStore(drive).name())
              .matches(Pattern.quote(label) + "[ _]?[0-9]*");
    } catch (IOException notReady) {
      return false;
    }
  }

  @Override
  public String load(Path image, String place, Computer computer, BuildMonitor monitor) {
    Path drive =
        SearchPath.path(place)
            .filter(folder -> !place.isBlank() && Files.isDirectory(folder))
            .orElseThrow(() -> new UserError(place + ": there is no such drive. " + preparation));
    boolean isKnown = isTheBoards(drive);
    if (!isKnown && (isUf2 || Files.exists(drive.resolve(UF2_INFO)))) {
      throw new UserError(
          "%s is not the drive %s: %s. Nothing was loaded. %s"
              .formatted(
                  place,
                  label,
                  Files.exists(drive.resolve(UF2_INFO))
                      ? "its " + UF2_INFO + " names another board"
                      : "it has no " + UF2_INFO + ", so the drive may not be mounted",
                  preparation));
    }
    copy(image, drive);
    return "Copied %s to %s%s"
        .formatted(
            image.getFileName(),
            place,
            isKnown ? "." : ", which does not look like the drive " + label + ".");
  }

  /** Not by way of a renamed scratch file: the loader acts on the bytes as they arrive. */
  private static void copy(Path image, Path drive) {
    Path target = drive.resolve(image.getFileName());
    boolean isSent = false;
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(image));
      try (FileChannel channel = FileChannel.open(target, CREATE, WRITE, TRUNCATE_EXISTING)) {
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        isSent = true;
        channel.force(true);
      }
    } catch (IOException failure) {
      // A board restarts at the last byte, and takes its drive away before the file is closed.
      if (!isSent || Files.exists(target)) {
        throw new UserError(target + ": cannot write: " + AtomicFiles.reason(failure), failure);
      }
    }
  }
}
