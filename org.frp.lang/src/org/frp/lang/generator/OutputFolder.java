package org.frp.lang.generator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Program;
import org.frp.lang.util.UserError;

/** Brings a folder up to date with a program's files, and touches nothing of the user's. */
public final class OutputFolder {
  private OutputFolder() {}

  /**
   * What a run did.
   *
   * @param generated the files that are now up to date, new templates among them
   * @param kept the user's files that were there already
   * @param removed what an earlier run generated from this program and this one did not
   * @param notices about the copies that were made of edited files
   */
  public record Result(
      List<Path> generated,
      List<Path> kept,
      List<Path> removed,
      boolean hasChanged,
      List<BuildNotice> notices) {}

  private record Change(Path file, byte[] bytes) {}

  /**
   * Writes all the files or none. Each that is not the user's gets a first line that marks it as
   * generated. One that has been edited since is copied before it is replaced or removed.
   *
   * @throws UserError if the folder cannot be written, or a file of the user's is in the way
   */
  public static Result write(Path folder, Program program, List<GeneratedFile> files) {
    return write(folder, program, files, Set.of());
  }

  /** Also replaces some untouched templates of the user's, after copying them. */
  public static Result write(
      Path folder, Program program, List<GeneratedFile> files, Set<String> displaced) {
    List<Path> replaced = new ArrayList<>();
    List<Path> generated = new ArrayList<>();
    List<Path> kept = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    for (GeneratedFile file : files) {
      Path path = folder.resolve(file.name());
      boolean exists = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
      if (exists && !isGenerated(path) && !displaced.contains(file.name())) {
        if (!file.ownedByUser()) {
          throw new UserError(
              path + ": will not overwrite what frp did not generate; move it, or use -o DIR");
        }
        kept.add(path);
        continue;
      }
      Banner banner = Banner.of(path, program, file.text());
      byte[] bytes =
          ((file.ownedByUser() ? "" : banner.line()) + file.text())
              .getBytes(StandardCharsets.UTF_8);
      if (!exists || !holds(path, bytes)) {
        changes.add(new Change(path, bytes));
        if (exists && !banner.checksum().equals(Banner.checksumOf(path))) {
          replaced.add(path);
        }
      }
      generated.add(path);
    }
    List<Path> stale = ownedBy(folder, program);
    stale.removeAll(generated);
    Backups backups = new Backups(folder);
    replaced.forEach(backups::protect);
    stale.forEach(backups::protect);
    apply(changes);
    remove(folder, stale);
    List<BuildNotice> notices = backups.notices();
    generated.forEach(file -> renamedCopy(file).ifPresent(notices::add));
    return new Result(generated, kept, stale, !changes.isEmpty() || !stale.isEmpty(), notices);
  }

  /**
   * Emfrp's users rename {@code M.c} to {@code M.cpp} for an Arduino, and would go on building it.
   */
  private static Optional<BuildNotice> renamedCopy(Path file) {
    String name = file.getFileName().toString();
    Path copy = file.resolveSibling(name + "pp");
    String message =
        "this is an old %s under another name, and frp does not renew it; delete it, and pass --cpp to get one that is renewed";
    return Banner.read(copy, name)
        .map(old -> BuildNotice.warning(copy, 0, "renamed-file", message.formatted(name)));
  }

  public static boolean isGenerated(Path file) {
    return Banner.read(file).isPresent();
  }

  /** The module that a file was generated from; empty for a file of the user's. */
  public static Optional<String> moduleOf(Path file) {
    return Banner.read(file).map(Banner::module);
  }

  /** The modules that have been generated into a folder from a source file of this name. */
  public static List<String> modulesFrom(Path folder, String source) {
    return entries(folder).stream()
        .flatMap(file -> Banner.read(file).stream())
        .filter(banner -> banner.source().equals(CText.comment(source)))
        .map(Banner::module)
        .distinct()
        .toList();
  }

  /**
   * The generated files that go once the program no longer needs them. The runtime's are not among
   * them while another program has files here, as that one may need them too.
   */
  public static List<Path> ownedBy(Path folder, Program program) {
    List<Path> own = new ArrayList<>();
    boolean isShared = false;
    for (Path file : entries(folder)) {
      Optional<Banner> banner = Banner.read(file);
      if (banner.isPresent() && banner.get().isOf(program)) {
        own.add(file);
      } else {
        isShared |= banner.isPresent() && !isRuntime(file);
      }
    }
    if (isShared) {
      own.removeIf(OutputFolder::isRuntime);
    }
    return own;
  }

  /** The C and C++ files, headers aside, that frp did not generate. */
  public static List<Path> usersSources(Path folder) {
    return entries(folder).stream()
        .filter(file -> file.getFileName().toString().matches("(?s)[^.].*\\.(c|cpp|ino)"))
        .filter(file -> Files.isRegularFile(file) && Banner.read(file).isEmpty())
        .toList();
  }

  private static boolean isRuntime(Path file) {
    return file.getFileName().toString().startsWith("frp_");
  }

  /** An unchanged file keeps its time stamp, which spares {@code make} its work. */
  private static boolean holds(Path file, byte[] bytes) {
    try {
      return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The writes nest, so that every scratch file is complete before the first one is moved. */
  private static void apply(List<Change> changes) {
    if (!changes.isEmpty()) {
      AtomicFiles.write(
          changes.get(0).file(),
          scratch -> {
            Files.write(scratch, changes.get(0).bytes());
            apply(changes.subList(1, changes.size()));
          });
    }
  }

  private static void remove(Path folder, List<Path> stale) {
    try {
      for (Path file : stale) {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UserError(
          folder + ": cannot remove old generated files: " + AtomicFiles.reason(failure), failure);
    }
  }

  /** Sorted; nothing for a folder that is not there. */
  public static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder.toAbsolutePath())) {
      return entries.map(entry -> folder.resolve(entry.getFileName())).sorted().toList();
    } catch (IOException failure) {
      throw new UserError(
          folder + ": cannot read its files: " + AtomicFiles.reason(failure), failure);
    }
  }
}
