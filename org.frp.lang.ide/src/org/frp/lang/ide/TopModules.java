package org.frp.lang.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.frp.lang.analysis.Resources;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.io.Sources;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/** Finds the programs to which a file or a folder belongs, as they are saved. */
public final class TopModules {
  private record Candidate(Path file, Set<Path> parts, boolean hasBoard) {}

  private TopModules() {}

  /**
   * The top modules that a user who builds from here may mean: mostly one.
   *
   * @param others programs that may reach it, besides those beside and above it
   */
  public static List<Path> of(
      Path place, Collection<Path> others, Function<Path, List<Path>> includePath) {
    Path folder = Files.isDirectory(place) ? place : place.getParent();
    List<Path> owners =
        place.toString().endsWith(Neighbours.EXTENSION) ? List.of() : owners(folder);
    if (!owners.isEmpty()) {
      return owners;
    }
    Set<Path> files = new LinkedHashSet<>(Neighbours.files(folder, 1));
    files.addAll(Neighbours.importers(place, Sources.DISK));
    files.addAll(others);
    List<Candidate> modules = new ArrayList<>();
    for (Path file : files) {
      try {
        DeepStack.call(() -> modules.addAll(read(file, includePath.apply(file))));
      } catch (UserError unreadable) {
        if (file.equals(place)) {
          throw unreadable;
        }
      }
    }
    List<Candidate> found = where(modules, each -> each.file().equals(place) && each.hasBoard());
    if (found.isEmpty()) {
      found = where(modules, each -> each.parts().contains(place));
    }
    if (found.isEmpty() && !place.toString().endsWith(Neighbours.EXTENSION)) {
      found = where(modules, each -> each.file().getParent().equals(folder));
    }
    return outermost(found).stream().map(Candidate::file).toList();
  }

  /** The modules from which a firmware folder, or the folder above, was generated. */
  private static List<Path> owners(Path folder) {
    Path firmware = folder;
    for (int level = 0; level < 2 && firmware.getParent() != null; level++) {
      Path generated = firmware;
      firmware = firmware.getParent();
      List<Path> owners =
          Neighbours.files(firmware, 1).stream()
              .filter(
                  file ->
                      !OutputFolder.modulesFrom(generated, file.getFileName().toString()).isEmpty())
              .toList();
      if (!owners.isEmpty()) {
        return owners;
      }
    }
    return List.of();
  }

  private static List<Candidate> read(Path file, List<Path> includePath) {
    ProgramFiles program = ProgramLoader.load(file, Sources.DISK, includePath);
    Set<Path> parts = new HashSet<>();
    for (LoadedFile used : program.userFiles()) {
      parts.add(Location.pathOf(used));
      used.all(ResourceDefinition.class).stream()
          .flatMap(resource -> Resources.implementation(resource).stream())
          .forEach(path -> parts.add(path.toAbsolutePath().normalize()));
    }
    var root = program.top().root();
    return root.getKind() == FileKind.MATERIAL
        ? List.of()
        : List.of(new Candidate(file, parts, !root.getBoards().isEmpty()));
  }

  /** Those with a board block if there are any, and else those that no other uses. */
  private static List<Candidate> outermost(List<Candidate> modules) {
    List<Candidate> wired = where(modules, Candidate::hasBoard);
    List<Candidate> unused =
        where(
            modules,
            each ->
                modules.stream()
                    .noneMatch(other -> other != each && other.parts().contains(each.file())));
    return !wired.isEmpty() ? wired : unused.isEmpty() ? modules : unused;
  }

  private static List<Candidate> where(List<Candidate> modules, Predicate<Candidate> test) {
    return modules.stream().filter(test).toList();
  }
}
