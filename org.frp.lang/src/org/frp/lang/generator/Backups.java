package org.frp.lang.generator;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.io.AtomicFiles;

/** Copies what may hold the user's work before it is replaced or removed, and says so. */
final class Backups {
  private static final String FOLDER = "frp-backup";

  private final Path folder;
  private final List<BuildNotice> notices = new ArrayList<>();
  private final List<String> unsigned = new ArrayList<>();

  Backups(Path folder) {
    this.folder = folder;
  }

  /** Copies a file, unless its checksum shows that it is as frp wrote it. */
  void protect(Path file) {
    Optional<Banner> banner = Banner.read(file);
    String name = file.getFileName().toString();
    if (banner.isEmpty()) {
      Path copy = copy(file, folder.resolve(name + ".unused"));
      notices.add(
          BuildNotice.note(file, "unused-stub", "this empty template gave way; it is now " + copy));
    } else if (banner.get().checksum().isEmpty()) {
      copy(file, folder.resolve(FOLDER).resolve(name + ".old"));
      unsigned.add(name);
    } else if (!banner.get().checksum().equals(Banner.checksumOf(file))) {
      Path copy = copy(file, folder.resolve(name + ".edited"));
      String message =
          "this generated file was edited, and frp does not keep edits; your version is now %s;"
              + " move the change to the program or to a file of your own";
      notices.add(BuildNotice.warning(file, 0, "edited-file", message.formatted(copy)));
    }
  }

  List<BuildNotice> notices() {
    List<BuildNotice> all = new ArrayList<>(notices);
    if (!unsigned.isEmpty()) {
      String message =
          "an earlier frp wrote %s without a checksum, so edits cannot be told; the old text is"
              + " kept here, and may be deleted if you made none";
      all.add(
          BuildNotice.note(
              folder.resolve(FOLDER), "old-files", message.formatted(String.join(", ", unsigned))));
    }
    return all;
  }

  /** An earlier copy is never replaced. */
  private static Path copy(Path file, Path wanted) {
    Path copy = wanted;
    for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
      copy = wanted.resolveSibling(wanted.getFileName() + "-" + number);
    }
    AtomicFiles.write(copy, scratch -> Files.copy(file, scratch));
    return copy;
  }
}
