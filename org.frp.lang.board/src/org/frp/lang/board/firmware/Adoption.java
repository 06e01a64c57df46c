package org.frp.lang.board.firmware;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.generator.GeneratedFile;

/**
 * Takes along the C beside the module that the firmware needs. The project gets a file that only
 * includes the original, so no copy can grow stale, and the compiler's messages name the original.
 */
final class Adoption {
  private final UsersCode users;
  private final Path home;
  private final String moduleHeader;
  private final List<String> shadowed = new ArrayList<>();
  private final SortedMap<Path, CSource> beside = new TreeMap<>();
  private final List<GeneratedFile> links = new ArrayList<>();
  private final List<BuildNotice> notices = new ArrayList<>();
  private final Set<String> displaced = new HashSet<>();

  /** Finds what lies in {@code home}, the module's folder. */
  Adoption(UsersCode users, Path home, String moduleHeader) {
    this.users = users;
    this.home = home;
    this.moduleHeader = moduleHeader;
    if (!NearbyFiles.real(home).equals(NearbyFiles.real(users.folder()))) {
      NearbyFiles.entries(home).stream()
          .filter(NearbyFiles::isUsersSource)
          .forEach(file -> beside.put(file, CSource.read(file)));
    }
  }

  /** The files beside the module that were not taken. */
  SortedMap<Path, CSource> left() {
    return beside;
  }

  List<GeneratedFile> links() {
    return links;
  }

  List<BuildNotice> notices() {
    return notices;
  }

  /** The untouched templates in the folder that a link replaces. */
  Set<String> displaced() {
    return displaced;
  }

  /**
   * Takes what defines a function that is wanted, and then what that needs in turn.
   *
   * @param wanted the functions that the generated code expects of the user
   * @param generated the project's files so far, with the templates
   */
  void take(Set<String> wanted, List<GeneratedFile> generated) {
    if (users.isSketch()) {
      // The IDE builds a copy of the sketch elsewhere, from where no link would lead back.
      return;
    }
    Set<String> provided = new HashSet<>(Set.of("frp_board.h"));
    generated.stream().filter(f -> !f.ownedByUser()).forEach(file -> provided.add(file.name()));
    Stream.of(moduleHeader, "frp_board.h", "frp_task.h", WiringCode.HEADER)
        .filter(header -> provided.contains(header) && Files.exists(home.resolve(header)))
        .forEach(shadowed::add);
    generated.stream().filter(GeneratedFile::ownedByUser).forEach(this::displaceTemplate);
    List<CSource> own =
        generated.stream()
            .filter(file -> !file.ownedByUser())
            .map(file -> CSource.of(file.text()))
            .toList();
    for (int before = -1; before != links.size(); ) {
      before = links.size();
      List<CSource> code = Stream.concat(own.stream(), users.built().values().stream()).toList();
      code.stream()
          .flatMap(source -> source.includes().stream())
          .filter(name -> !provided.contains(name))
          .forEach(this::takeHeader);
      Set<String> missing = new HashSet<>(wanted);
      code.forEach(source -> missing.addAll(source.called()));
      missing.removeIf(name -> name.startsWith("frp_") || users.implementsFully(name));
      own.forEach(source -> missing.removeAll(source.functions().keySet()));
      beside.keySet().stream()
          .filter(file -> isWanted(file, missing) && obstacle(file).isEmpty())
          .filter(file -> own.stream().noneMatch(source -> overlap(source, beside.get(file))))
          .findFirst()
          .ifPresent(file -> link(file, "frp_your_" + safeName(file)));
    }
  }

  private boolean isWanted(Path file, Collection<String> missing) {
    return file.toString().endsWith(".c")
        && missing.stream().anyMatch(beside.get(file)::implementsFully);
  }

  /** Why a file beside the module cannot join the build. */
  Optional<String> obstacle(Path file) {
    CSource source = beside.get(file);
    if (source.defines("main")) {
      return Optional.of("it has a main of its own");
    }
    if (users.isSketch()) {
      return Optional.of("a sketch is built from its own folder only");
    }
    if (!file.toString().endsWith(".c")) {
      return Optional.of("only .c files are taken along");
    }
    for (var other : users.built().entrySet()) {
      if (overlap(source, other.getValue()) && !other.getValue().isStub()) {
        return Optional.of(other.getKey() + " defines some of the same functions");
      }
    }
    return source.includes().stream()
        .filter(this::differsInFolder)
        .findFirst()
        .map(header -> "its %s is not the one in the project's folder".formatted(header));
  }

  /** Whether both folders have a header of the user's by this name, with other contents. */
  boolean differsInFolder(String header) {
    CSource there = resolve(home, header).map(beside::get).orElse(null);
    CSource here = resolve(users.folder(), header).map(users.built()::get).orElse(null);
    return there != null && here != null && !there.code().equals(here.code());
  }

  private static boolean overlap(CSource one, CSource other) {
    return one.functions().keySet().stream().anyMatch(other::defines);
  }

  private void displaceTemplate(GeneratedFile template) {
    Path inFolder = users.folder().resolve(template.name());
    if (NearbyFiles.isHeader(inFolder)
        && differsInFolder(template.name())
        && users.built().get(inFolder).code().equals(CSource.of(template.text()).code())) {
      users.built().remove(inFolder);
      displaced.add(template.name());
      takeHeader(template.name());
    }
  }

  private void takeHeader(String name) {
    Optional<Path> file = resolve(home, name).filter(beside::containsKey);
    if (file.isPresent() && !users.built().containsKey(users.folder().resolve(name))) {
      link(file.get(), file.get().getFileName().toString());
    }
  }

  private void link(Path file, String name) {
    users.built().put(file, beside.remove(file));
    // A header that an earlier "frp gen" left beside the original would be found first.
    String guard =
        shadowed.stream()
            .map(header -> "#include \"" + header + "\"\n")
            .collect(Collectors.joining());
    links.add(new GeneratedFile(name, guard + "#include \"" + route(file) + "\"\n", false));
    notices.add(BuildNotice.note(file, "taken-along", "this file is part of the firmware"));
  }

  private String route(Path file) {
    Path from = NearbyFiles.real(users.folder());
    Path to = NearbyFiles.real(home).resolve(file.getFileName());
    Path route = from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to;
    return route.toString().replace(File.separatorChar, '/');
  }

  /** One that make can list. */
  private String safeName(Path file) {
    String name = file.getFileName().toString();
    String safe = name.replaceAll("[^\\w.]", "_");
    return safe.equals(name) ? name : links.size() + "_" + safe;
  }

  private static Optional<Path> resolve(Path folder, String included) {
    try {
      return Optional.of(folder.resolve(included));
    } catch (InvalidPathException notAFile) {
      return Optional.empty();
    }
  }
}
