package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.ResourceInstance;

/**
 * Keeps the user's files in step with the wiring without ever changing one. Whatever no file of the
 * user's defines yet gets a stub in a new file, and a stub whose port has since been wired is left
 * out of the build.
 */
final class Stubs {
  private static final String UNUSED = "unused-stub";

  private final WiringCode wiring;
  private final StubCode code;
  private final UsersCode users;
  private final Set<String> lowerCaseNames = new HashSet<>();

  Stubs(WiringCode wiring, StubCode code, UsersCode users) {
    this.wiring = wiring;
    this.code = code;
    this.users = users;
  }

  /** Returns a warning for each file of the user's that the wiring has made needless. */
  List<BuildNotice> retireWired() {
    List<BuildNotice> warnings = new ArrayList<>();
    for (Endpoint endpoint : wiring.endpoints()) {
      if (endpoint.connection().isEmpty()) {
        continue;
      }
      for (String function : endpoint.functions().values()) {
        Path file = users.fileThatDefines(function).orElse(null);
        if (file == null) {
          continue;
        }
        String advice = "remove " + function + " from this file";
        if (servesOnly(file, endpoint)) {
          advice = retire(users, file);
        }
        String message = "the board block wires " + endpoint.variable().name() + "; " + advice;
        warnings.add(BuildNotice.warning(file, 0, UNUSED, message));
      }
    }
    return warnings;
  }

  /** Returns a warning for each file of empty stubs that real code has made needless. */
  static List<BuildNotice> retireReplaced(UsersCode users) {
    List<BuildNotice> warnings = new ArrayList<>();
    for (Path file : List.copyOf(users.built().keySet())) {
      CSource source = users.built().get(file);
      if (source.isStub() && users.isInFolder(file)) {
        source.functions().keySet().stream()
            .filter(users::implementsFully)
            .findFirst()
            .map(
                name ->
                    "%s is written elsewhere, and only a stub here; %s"
                        .formatted(name, retire(users, file)))
            .ifPresent(message -> warnings.add(BuildNotice.warning(file, 0, UNUSED, message)));
      }
    }
    return warnings;
  }

  private static String retire(UsersCode users, Path file) {
    users.leaveOut(file);
    return users.isSketch()
        ? "take this file out of the sketch"
        : "this file is left out of the build";
  }

  private boolean servesOnly(Path file, Endpoint endpoint) {
    Set<String> defined = users.built().get(file).functions().keySet();
    return endpoint.functions().values().stream()
            .anyMatch(name -> file.equals(users.folder().resolve(name + ".c")))
        && wiring.endpoints().stream()
            .filter(other -> other != endpoint && other.connection().isEmpty())
            .flatMap(other -> other.functions().values().stream())
            .noneMatch(defined::contains);
  }

  List<GeneratedFile> missing() {
    users.names().forEach(name -> lowerCaseNames.add(name.toLowerCase(Locale.ROOT)));
    users.leftOutNames().forEach(name -> lowerCaseNames.add(name.toLowerCase(Locale.ROOT)));
    List<GeneratedFile> files = new ArrayList<>();
    for (Endpoint endpoint : wiring.endpoints()) {
      List<Hook> hooks =
          endpoint.functions().keySet().stream()
              .filter(hook -> isMissing(endpoint.functions().get(hook)))
              .toList();
      if (endpoint.connection().isEmpty() && !hooks.isEmpty()) {
        String lastFunction = endpoint.functions().get(hooks.get(hooks.size() - 1));
        files.add(file(lastFunction, code.port(endpoint, hooks)));
      }
    }
    for (ResourceInstance instance : wiring.resources().keySet()) {
      if (isMissing(wiring.resources().get(instance))) {
        files.add(file(wiring.resources().get(instance), code.resource(instance)));
      }
    }
    return files;
  }

  /** A file named after the function is trusted to define it, perhaps by way of a macro. */
  private boolean isMissing(String function) {
    return users.fileThatDefines(function).isEmpty() && !users.names().contains(function + ".c");
  }

  /** Some file systems do not tell {@code input_a.c} from {@code input_A.c}. */
  private GeneratedFile file(String function, String text) {
    String name = function + ".c";
    for (int copy = 2; !lowerCaseNames.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = function + "_" + copy + ".c";
    }
    return new GeneratedFile(name, text, true);
  }
}
