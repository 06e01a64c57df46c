package org.frp.lang.analysis;

import java.util.List;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Substitute;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;

/** How an instance connects to its module. */
public final class Instances {
  private Instances() {}

  /** The module, or null if the name is unknown or a material's. */
  public static SourceFile moduleOf(InstanceDefinition instance) {
    SourceFile module = instance.getModule();
    return Syntax.isLinked(module) && module.getKind() != FileKind.MATERIAL ? module : null;
  }

  /** The instances of a body whose module is known. */
  public static List<InstanceDefinition> in(Body body) {
    return body.definitions(InstanceDefinition.class).stream()
        .filter(instance -> moduleOf(instance) != null)
        .toList();
  }

  /** The module's output that a result stands for, or null. */
  public static Port outputOf(NodeName result) {
    if (!(result.eContainer() instanceof InstanceDefinition instance)
        || moduleOf(instance) == null) {
      return null;
    }
    int index = instance.getResults().indexOf(result);
    List<Port> outputs = instance.getModule().getOutputs();
    return index < outputs.size() ? outputs.get(index) : null;
  }

  /**
   * The module's input that an expression is passed to, or null if it is no argument of an
   * instance.
   */
  public static Port inputOf(Expression argument) {
    if (!(argument.eContainer() instanceof InstanceDefinition instance)
        || moduleOf(instance) == null) {
      return null;
    }
    List<Port> inputs = instance.getModule().getInputs();
    return inputs.size() == instance.getArguments().size()
        ? inputs.get(instance.getArguments().indexOf(argument))
        : null;
  }

  /** The device of the instance's parent that a device of its module stands for, or null. */
  public static Port parentDevice(InstanceDefinition instance, Port device) {
    Port own =
        Uses.substitute(instance, device)
            .map(Substitute::getDevice)
            .orElseGet(() -> LoadedFile.of(instance).symbols().port(device.getName()));
    return Ports.isDevice(own) && Ports.isInput(own) == Ports.isInput(device) ? own : null;
  }

  /** The devices of the instance's module that stand for one of its parent. */
  public static List<Port> innerDevices(InstanceDefinition instance, Port own) {
    return Ports.given(instance.getModule()).stream()
        .filter(inner -> parentDevice(instance, inner) == own)
        .toList();
  }

  /** The resource input that an argument names, or null. */
  public static Port resourceOf(Expression argument) {
    Expression bare = Syntax.bare(argument);
    return bare instanceof Reference reference
            && !reference.isLast()
            && Ports.isResource(Syntax.target(reference))
        ? (Port) reference.getTarget()
        : null;
  }
}
