package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.ResourceInstance;

/**
 * Keeps the user's files in step with the wiring without ever changing one. Whatever no file of the
 * user's defines yet gets a stub in a new file, and a stub whose port has since been wired is left
 * out of the build.
 */
final class Stubs {
  private final WiringCode wiring;
  private final StubCode code;
  private final ExistingFiles existing;
  private final Set<String> lowerCaseNames = new HashSet<>();

  Stubs(WiringCode wiring, StubCode code, ExistingFiles existing) {
    this.wiring = wiring;
    this.code = code;
    this.existing = existing;
  }

  /** Returns a warning for each file of the user's that the wiring has made needless. */
  List<String> retireWired(Path folder, boolean sketch) {
    List<String> warnings = new ArrayList<>();
    for (Endpoint endpoint : wiring.endpoints()) {
      if (endpoint.connection().isEmpty()) {
        continue;
      }
      String port = endpoint.variable().name();
      for (String function : endpoint.functions().values()) {
        String file = existing.fileThatDefines(function).orElse(null);
        if (file == null) {
          continue;
        }
        String advice = "remove " + function + " from this file";
        if (servesOnly(file, endpoint)) {
          existing.leaveOut(file);
          advice =
              sketch ? "take this file out of the sketch" : "this file is left out of the build";
        }
        warnings.add(
            "%s: warning: the board block wires %s; %s [unused-stub]"
                .formatted(folder.resolve(file), port, advice));
      }
    }
    return warnings;
  }

  private boolean servesOnly(String file, Endpoint endpoint) {
    Set<String> defined = existing.ofUser().get(file).functions();
    return endpoint.functions().values().stream().anyMatch(name -> file.equals(name + ".c"))
        && wiring.endpoints().stream()
            .filter(other -> other != endpoint && other.connection().isEmpty())
            .flatMap(other -> other.functions().values().stream())
            .noneMatch(defined::contains);
  }

  List<GeneratedFile> missing() {
    existing.ofUser().keySet().forEach(name -> lowerCaseNames.add(name.toLowerCase(Locale.ROOT)));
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
    return existing.fileThatDefines(function).isEmpty()
        && !existing.ofUser().containsKey(function + ".c");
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
