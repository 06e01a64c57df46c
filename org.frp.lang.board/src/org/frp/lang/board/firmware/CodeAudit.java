package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.util.Words;

/** Says what of the firmware is still a stub, and what of the user's C is not in the firmware. */
final class CodeAudit {
  private static final String LEFT_OUT = "left-out";
  private static final String HOOK = "(initialize|terminate|set_mode|input|output)_.*";

  /** What the start-up code, the hardware or a sketch library calls. */
  private static final String ENTRY = "main|setup|loop|ISR|frp_.*|_.*";

  private final UsersCode users;
  private final Adoption adoption;
  private final List<GeneratedFile> files;
  private final List<BuildNotice> notices = new ArrayList<>();
  private final List<Duty> neglected = new ArrayList<>();

  /** Of a project with these files, new stubs among them. */
  CodeAudit(UsersCode users, Adoption adoption, List<GeneratedFile> files) {
    this.users = users;
    this.adoption = adoption;
    this.files = files;
  }

  List<BuildNotice> notices() {
    return notices;
  }

  /** The ports, devices and tasks that are stubs. */
  List<String> stubs() {
    return neglected.stream().map(Duty::name).distinct().toList();
  }

  void findStubs(List<Duty> duties, Path module, ToIntFunction<String> lineOfPort) {
    Map<Path, CSource> code = new TreeMap<>(users.built());
    files.stream()
        .filter(GeneratedFile::ownedByUser)
        .forEach(
            file -> code.putIfAbsent(users.folder().resolve(file.name()), CSource.of(file.text())));
    for (Duty duty : duties) {
      for (var file : code.entrySet()) {
        CSource.Definition definition = file.getValue().functions().get(duty.function());
        if (definition != null && duty.isNeglectedBy(definition)) {
          String message =
              "%s: %s in %s:%s is an empty stub"
                  .formatted(duty.complaint(), duty.function(), file.getKey(), definition.line());
          notices.add(
              BuildNotice.warning(
                  module, lineOfPort.applyAsInt(duty.port()), "empty-stub", message));
          neglected.add(duty);
          break;
        }
      }
    }
  }

  /** Code that is compiled and then dropped, which is what a renaming leaves behind. */
  void findUncalled(Set<String> expected) {
    Set<String> called = new HashSet<>(expected);
    files.stream()
        .filter(file -> !file.ownedByUser())
        .forEach(file -> called.addAll(CSource.of(file.text()).identifiers()));
    users.built().values().forEach(source -> called.addAll(source.called()));
    users.built().forEach((file, source) -> findUncalled(file, source, called));
  }

  private void findUncalled(Path file, CSource source, Set<String> called) {
    if (NearbyFiles.isHeader(file) || !isCompiled(file)) {
      return;
    }
    boolean isDead =
        source.functions().keySet().stream()
            .noneMatch(name -> called.contains(name) || name.matches(ENTRY));
    boolean holdsTasks = file.toString().endsWith("Tasks.c");
    List<String> uncalled =
        source.functions().keySet().stream()
            .filter(name -> !called.contains(name) && source.implementsFully(name))
            .filter(name -> isDead || holdsTasks || name.matches(HOOK))
            .toList();
    if (!uncalled.isEmpty()) {
      String advice = advice(uncalled.get(0), called);
      warn(
          file,
          source.functions().get(uncalled.get(0)).line(),
          "unused-code",
          "nothing calls %s, so the firmware lacks it; %s"
              .formatted(String.join(" or ", uncalled), advice));
    }
  }

  private String advice(String uncalled, Set<String> called) {
    String device = uncalled.replaceFirst("^(initialize|terminate|set_mode)_", "");
    if (!device.equals(uncalled) && called.contains("set_mode_" + device)) {
      return "%s has modes now, so move this code to set_mode_%1$s".formatted(device);
    } else if (uncalled.startsWith("set_mode_") && called.contains("terminate_" + device)) {
      return "%s has no modes now, so move this code to initialize_%1$s and terminate_%1$s"
          .formatted(device);
    }
    return neglected.isEmpty()
        ? "the program has no such port, resource or task"
        : "after a renaming, move this code to " + neglectedFunctions();
  }

  private String neglectedFunctions() {
    return neglected.stream().map(Duty::function).distinct().collect(Collectors.joining(" or "));
  }

  /** Each source in the project's folder, below it or beside the module that is not compiled. */
  void findLeftOut(Set<String> expected, Path home, String client) {
    Set<String> lacking = new HashSet<>(expected);
    users.built().values().forEach(source -> lacking.addAll(source.called()));
    lacking.removeIf(name -> name.startsWith("frp_") || users.implementsFully(name));
    for (Path file : users.built().keySet()) {
      if (!NearbyFiles.isHeader(file) && !isCompiled(file) && !isIncluded(file)) {
        warn(file, 0, LEFT_OUT, "this file is left out: only .c and .S files are compiled");
      }
      findForeignHeaders(file);
    }
    Path hostClient = users.folder().resolve(client);
    if (users.leftOut().containsKey(hostClient)) {
      report(hostClient, users.leftOut().get(hostClient), lacking, "it is the host's client");
    }
    adoption.left().forEach((file, source) -> reportBeside(file, source, lacking));
    Set<Path> seen = new HashSet<>();
    users.built().keySet().forEach(file -> seen.add(NearbyFiles.real(file)));
    users.leftOut().keySet().forEach(file -> seen.add(NearbyFiles.real(file)));
    adoption.left().keySet().forEach(file -> seen.add(NearbyFiles.real(file)));
    // Below a folder that also holds the module lies anything, other projects too.
    if (!NearbyFiles.real(home).startsWith(NearbyFiles.real(users.folder()))) {
      for (Path file : sourcesBelow(users.folder(), seen)) {
        warn(file, 0, LEFT_OUT, "this file is left out: subfolders are not compiled; " + move());
      }
    }
    Set<String> wanted = new HashSet<>(lacking);
    wanted.retainAll(expected);
    List<Path> unneeded = new ArrayList<>();
    for (Path file : sourcesBelow(home, seen)) {
      boolean isLost =
          !wanted.isEmpty()
              && warnOfLoss(file, CSource.read(file), wanted, "it is in another folder");
      if (!isLost && !OutputFolder.isGenerated(file.resolveSibling("README.md"))) {
        unneeded.add(file);
      }
    }
    if (!unneeded.isEmpty()) {
      String others =
          unneeded.size() == 1 ? "" : ", like " + Words.count(unneeded.size() - 1, "other");
      notices.add(
          BuildNotice.note(
              unneeded.get(0),
              LEFT_OUT,
              "this file is left out" + others + ": subfolders are not compiled"));
    }
  }

  private List<Path> sourcesBelow(Path folder, Set<Path> seen) {
    return NearbyFiles.below(folder).stream()
        .filter(file -> !NearbyFiles.isHeader(file) && seen.add(NearbyFiles.real(file)))
        .filter(file -> !isIncluded(file))
        .filter(file -> !(users.isSketch() && file.startsWith(users.folder().resolve("src"))))
        .toList();
  }

  private void reportBeside(Path file, CSource source, Set<String> lacking) {
    String name = file.getFileName().toString();
    if (!NearbyFiles.isHeader(file)) {
      if (!isIncluded(file)) {
        report(
            file, source, lacking, adoption.obstacle(file).orElse("the firmware calls none of it"));
      }
    } else if (adoption.differsInFolder(name)) {
      warn(
          file,
          0,
          LEFT_OUT,
          "this file is left out: the build uses " + users.folder().resolve(name));
    } else if (users.isSketch() && isIncluded(file) && !users.names().contains(name)) {
      warn(file, 0, LEFT_OUT, "the sketch needs this file; copy it to " + users.folder());
    }
  }

  private void report(Path file, CSource source, Set<String> lacking, String reason) {
    if (!warnOfLoss(file, source, lacking, reason)) {
      notices.add(BuildNotice.note(file, LEFT_OUT, "this file is left out: " + reason));
    }
  }

  /** Warns if the file has code that the firmware lacks, and tells whether it did. */
  private boolean warnOfLoss(Path file, CSource source, Set<String> lacking, String reason) {
    List<String> lost = lacking.stream().filter(source::implementsFully).sorted().toList();
    if (!lost.isEmpty()) {
      warn(
          file,
          source.functions().get(lost.get(0)).line(),
          LEFT_OUT,
          "this file is left out, with its %s: %s; %s"
              .formatted(String.join(" and ", lost), reason, move()));
    }
    return !lost.isEmpty();
  }

  /** After a module is renamed, its old header still compiles, with the old prototypes. */
  private void findForeignHeaders(Path file) {
    Set<String> current = files.stream().map(GeneratedFile::name).collect(Collectors.toSet());
    for (String header : users.built().get(file).includes()) {
      Optional<String> owner =
          header.matches("(?!frp_)\\w+\\.h") && !current.contains(header)
              ? OutputFolder.moduleOf(users.folder().resolve(header))
              : Optional.empty();
      if (owner.filter(module -> header.equals(module + ".h")).isPresent()) {
        String message = "this file includes %s, the header of another module; include %s instead";
        warn(file, 0, "old-header", message.formatted(header, WiringCode.HEADER));
      }
    }
  }

  /** After a module is renamed, its old image lies beside the new one, and outlasts a failure. */
  void findForeignImages(String module) {
    for (Path file : NearbyFiles.entries(users.folder())) {
      String name = file.getFileName().toString();
      String stem = name.replaceFirst("\\.(bin|hex|uf2)$", "");
      if (!stem.equals(name) && !stem.equals(module)) {
        OutputFolder.moduleOf(file.resolveSibling(stem + ".c"))
            .filter(owner -> !owner.equals(module))
            .map(owner -> "this is an image of " + owner + ", not of " + module)
            .ifPresent(
                message -> warn(file, 0, "old-image", message + "; after a renaming, delete it"));
      }
    }
  }

  private String move() {
    return "put the code into a .c file in " + users.folder().toAbsolutePath().normalize();
  }

  private boolean isCompiled(Path file) {
    return users.isSketch()
        ? file.toString().matches("(?s).*\\.(c|S|cpp|ino)")
        : UsersCode.isCompiled(file.toString());
  }

  private boolean isIncluded(Path file) {
    String name = file.getFileName().toString();
    return users.built().values().stream()
            .flatMap(source -> source.includes().stream())
            .anyMatch(included -> included.equals(name) || included.endsWith("/" + name))
        || files.stream().anyMatch(own -> own.text().contains("#include \"" + name + "\""));
  }

  private void warn(Path file, int line, String code, String message) {
    notices.add(BuildNotice.warning(file, line, code, message));
  }
}
