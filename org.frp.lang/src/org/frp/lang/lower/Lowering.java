package org.frp.lang.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.Resources;
import org.frp.lang.analysis.Timing;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Variable;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;

/** Lowers the top module of a program that has passed the rules. Call it on a {@link DeepStack}. */
public final class Lowering {
  enum Purpose {
    RUN,
    CHECK_CLAIMS,
    UPDATE
  }

  private Lowering() {}

  /**
   * The program's IR, with no trace of its claims.
   *
   * @param replacements nodes of the top module, each with the node whose value it is to take
   *     instead
   * @throws LoweringError if the program is past a limit, say
   */
  public static Program lower(Analysis analysis, Map<Named, Named> replacements) {
    return lower(analysis, replacements, Purpose.RUN, warning -> {});
  }

  /** The same as written, with the warnings that show only once types are chosen. */
  public static Program lowerAndWarn(Analysis analysis, Consumer<Problem> warnings) {
    return lower(analysis, Map.of(), Purpose.RUN, warnings);
  }

  /** The same, with the claims. */
  public static Program lowerWithClaims(Analysis analysis, Map<Named, Named> replacements) {
    return lower(analysis, replacements, Purpose.CHECK_CLAIMS, warning -> {});
  }

  /** The same as written, but no timer takes its duration for a constant. */
  public static Program lowerForUpdates(Analysis analysis) {
    return lower(analysis, Map.of(), Purpose.UPDATE, warning -> {});
  }

  private static Program lower(
      Analysis analysis,
      Map<Named, Named> replacements,
      Purpose purpose,
      Consumer<Problem> warnings) {
    SourceFile module = analysis.files().top().root();
    Expansion expansion = new Expansion(analysis, replacements, purpose);
    Map<Port, ResourceInstance> resources = new LinkedHashMap<>();
    Frame frame = new Frame(expansion, module, resources);
    for (Port port : Ports.all(module)) {
      frame.blaming(
          port,
          () -> {
            if (Ports.isDevice(port) && !Ports.isVirtual(port)) {
              frame.addDevice(
                  port,
                  new Device(
                      new Variable(port.getName(), frame.types.typeOf(port)),
                      Ports.isInput(port),
                      modesOf(port, analysis)));
            } else if (Ports.isResource(port)) {
              resources.put(
                  port,
                  new ResourceInstance(
                      port.getName(), Resources.typeOf(port.getResource(), analysis.types())));
            }
          });
    }
    Declarations.declare(frame);
    Steps.add(frame);
    expansion.definitions.warnings.forEach(warnings);
    return new Program(
        module.getName(),
        module.getInputs().stream()
            .filter(port -> !Ports.isResource(port))
            .map(frame::variable)
            .toList(),
        module.getOutputs().stream().map(frame::variable).toList(),
        Ports.given(module).stream().map(frame::device).toList(),
        List.copyOf(resources.values()),
        List.copyOf(expansion.tasks),
        expansion.definitions.constants(),
        frame.block.build(),
        frame.origin(module),
        analysis.types().sizes(),
        Timing.period(module),
        expansion.claims.result());
  }

  private static Modes modesOf(Port device, Analysis analysis) {
    return ModeSets.of(device)
        .map(
            set ->
                new Modes(
                    set.getName(),
                    analysis.types().enumerationOf(set),
                    set.getModes().stream().map(Mode::isUsable).toList(),
                    ModeSets.isOrdered(set)))
        .orElse(Modes.ON_OFF);
  }
}
