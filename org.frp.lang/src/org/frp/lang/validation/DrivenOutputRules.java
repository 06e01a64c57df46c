package org.frp.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;

/**
 * A virtual output is computed after the nodes and states, so they cannot read the outputs that it
 * drives. Only a claim outside the states can.
 */
final class DrivenOutputRules extends Rule {
  private final Set<EObject> reported = new HashSet<>();

  DrivenOutputRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    if (root.getVirtualDevices().isEmpty()) {
      return;
    }
    for (Body body : file.symbols().runningBodies()) {
      for (Port device : Ports.outputDevices(root)) {
        analysis.devices().of(body).driver(device).ifPresent(driver -> check(body, device, driver));
      }
    }
  }

  private void check(Body body, Port device, Port driver) {
    String cause =
        "%s gets its value from %s%s, after the nodes are computed"
            .formatted(device.getName(), driver.getName(), inState(body));
    for (Body running : body.withOutside()) {
      List<Reference> references =
          running.state() == null ? running.nodeReferences() : Uses.nodes(running.state());
      for (Reference reference : references) {
        if (reference.getTarget() == device && reported.add(reference)) {
          String remedy =
              Syntax.isInClaim(reference)
                  ? "; move the claim out of the state, after active "
                      + body.state().getName()
                      + " ==>"
                  : "; read " + driver.getName() + " instead";
          reporter.error(reference, Codes.DEVICE_OUT_OF_SCOPE, cause + remedy);
        }
      }
      for (InstanceDefinition instance : Instances.in(running)) {
        if (isInClaims(Instances.innerDevices(instance, device)) && reported.add(instance)) {
          reporter.error(
              instance,
              Codes.DEVICE_OUT_OF_SCOPE,
              "%s, and a claim within %s reads it; move that claim here, outside the states"
                  .formatted(cause, instance.getModule().getName()));
        }
      }
    }
  }

  /** Whether a claim of their module, or of an instance within it, reads one of some devices. */
  private static boolean isInClaims(List<Port> devices) {
    return Graphs.<Port>sorted(devices, DrivenOutputRules::handedOn).stream()
        .anyMatch(
            device ->
                LoadedFile.of(device).all(Reference.class).stream()
                    .anyMatch(read -> read.getTarget() == device && Syntax.isInClaim(read)));
  }

  private static List<Port> handedOn(Port device) {
    return LoadedFile.of(device).all(InstanceDefinition.class).stream()
        .filter(instance -> Instances.moduleOf(instance) != null)
        .flatMap(instance -> Instances.innerDevices(instance, device).stream())
        .toList();
  }
}
