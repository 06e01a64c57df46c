package org.frp.lang.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Ports;

/** Each kind of file has the parts that it needs, and no others. */
final class StructureRules extends Rule {
  StructureRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    List<Definition> nodes =
        root.getDefinitions().stream().filter(StructureRules::definesNodes).toList();
    switch (root.getKind()) {
      case MATERIAL -> {
        refuse(
            Ports.all(root).stream().filter(port -> !Ports.isVirtual(port)).toList(),
            "a material has no ports; make it a module");
        refuse(
            Ports.virtual(root),
            "a material has no devices; make the definition a function or a module, and declare the virtual device where its devices are");
        refuse(nodes, "a material has no nodes; make it a module");
        refuse(root.getPeriods(), "a material does not run; move this to the top module");
        refuse(root.getBoards(), "a material has no ports to wire; move this to the top module");
        refuseStates();
      }
      case MODULE -> {
        refuse(root.getSharedNodes(), "only a switchmodule has shared nodes");
        refuseStates();
      }
      default -> checkStates();
    }
    refuse(afterFirst(root.getPeriods()), "a module has one period");
    Ports.all(root).forEach(this::checkPort);
    file.all(Parameter.class).forEach(this::checkParameter);
    for (FunctionDefinition function : file.all(FunctionDefinition.class)) {
      if (function.isPrimitive() && function.getType() == null) {
        reporter.error(function, Codes.STRUCTURE, "a primfunc needs the type of its result");
      }
    }
    for (FixityDefinition fixity : file.all(FixityDefinition.class)) {
      if (fixity.getLevel() != null && fixity.getLevel().length() > 1) {
        reporter.error(fixity, Codes.OUT_OF_RANGE, "the levels of operators are 0 to 9");
      }
    }
  }

  private void refuseStates() {
    refuse(
        root.getStates().stream().limit(1).toList(),
        "only a switchmodule has states; write switchmodule " + root.getName());
    if (root.getStates().isEmpty()) {
      refuse(root.getInitialStates(), "only a switchmodule has an initial state");
    }
  }

  private void checkStates() {
    if (root.getInitialStates().isEmpty()) {
      String example =
          root.getStates().isEmpty()
              ? "a state, and init with its name"
              : "init " + root.getStates().get(0).getName();
      reporter.error(
          root, Codes.STRUCTURE, root.getName() + " has no initial state; add " + example);
    }
    refuse(afterFirst(root.getInitialStates()), "a switchmodule has one initial state");
    for (StateDefinition state : root.getStates()) {
      if (state.getSwitches().isEmpty()) {
        reporter.error(
            state,
            Codes.STRUCTURE,
            "state " + state.getName() + " has no switch:; to stay in it, add switch: Retain");
      }
      refuse(afterFirst(state.getSwitches()), "a state has one switch:");
      refuse(
          state.getDefinitions().stream()
              .filter(
                  definition ->
                      !definesNodes(definition) && !(definition instanceof ConstantDefinition))
              .toList(),
          "a state holds only nodes and constants; move this out of it");
    }
  }

  private void checkPort(Port port) {
    if (Ports.isResource(port)) {
      if (!root.getInputs().contains(port)) {
        reporter.error(
            port, Codes.TYPE_MISMATCH, "a resource is no value; only an ordinary input can be one");
      } else if (port.getInitial() != null) {
        reporter.error(port, Codes.TYPE_MISMATCH, "a resource is no value, and has no initial one");
      }
    } else if (port.getType() == null && (Ports.isInput(port) || Ports.isDevice(port))) {
      reporter.error(
          port,
          Codes.STRUCTURE,
          "the "
              + Ports.describe(port)
              + " "
              + port.getName()
              + " needs a type, such as "
              + port.getName()
              + " : Int");
    }
  }

  private void checkParameter(Parameter parameter) {
    boolean inferred =
        parameter.eContainer() instanceof FunctionDefinition function && !function.isPrimitive();
    if (parameter.getType() == null && !inferred) {
      reporter.error(
          parameter,
          Codes.STRUCTURE,
          parameter.getName() + " needs a type, such as " + parameter.getName() + " : Int");
    }
  }

  private void refuse(List<? extends EObject> elements, String message) {
    elements.forEach(element -> reporter.error(element, Codes.STRUCTURE, message));
  }

  private static List<? extends EObject> afterFirst(List<? extends EObject> elements) {
    return elements.stream().skip(1).toList();
  }

  private static boolean definesNodes(Definition definition) {
    return definition instanceof NodeDefinition
        || definition instanceof InstanceDefinition
        || definition instanceof TaskNodeDefinition;
  }
}
