package org.frp.lang.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.util.Graphs;

/** Where the first {@code @last} of a node comes from. */
public final class InitialValues {
  private InitialValues() {}

  /**
   * The port that has the initial value, or the name in the definition that has it; null if there
   * is none. A task's result starts as {@code NotStarted}, and an instance's as its module's output
   * does.
   */
  public static Named providerOf(Named symbol) {
    if (!(symbol instanceof Port port)) {
      return provides(symbol) ? symbol : null;
    }
    LoadedFile file = LoadedFile.of(port);
    boolean switches = file.root().getKind() == FileKind.SWITCH_MODULE;
    if (port.getInitial() != null && switches) {
      return port;
    }
    List<Body> bodies = new ArrayList<>(file.symbols().bodies());
    bodies.sort(Comparator.comparing(body -> body.state() != StateGraph.initialState(file.root())));
    for (Body body : bodies) {
      Named binder = body.binderOf(port);
      boolean inherits = binder != null && binder.eContainer() instanceof InstanceDefinition;
      if (binder != null
          && !(inherits && (body.state() != null || port.getInitial() != null))
          && provides(binder)
          && !readsStateParameters(writtenValue(binder))) {
        return binder;
      }
    }
    return port.getInitial() != null ? port : null;
  }

  /** The initial value in the node definition that holds a name, or null. */
  public static Expression writtenValue(Named binder) {
    NodeDefinition node = Syntax.enclosing(binder, NodeDefinition.class);
    return node == null ? null : node.getInitial();
  }

  /** Whether an element reads a parameter of its state, itself or through the state's constants. */
  public static boolean readsStateParameters(EObject element) {
    if (Syntax.enclosing(element, StateDefinition.class) == null) {
      return false;
    }
    return Graphs.<EObject>sorted(
            List.of(element),
            user ->
                Syntax.all(user, Reference.class).stream()
                    .map(Syntax::target)
                    .filter(
                        target -> target != null && target.eContainer() instanceof StateDefinition)
                    .toList())
        .stream()
        .anyMatch(Parameter.class::isInstance);
  }

  private static boolean provides(Named binder) {
    Set<Named> followed = new HashSet<>();
    Named current = binder;
    while (current instanceof NodeName result
        && result.eContainer() instanceof InstanceDefinition
        && followed.add(result)) {
      Port output = Instances.outputOf(result);
      if (output == null || output.getInitial() != null) {
        return true;
      }
      LoadedFile module = LoadedFile.of(output);
      if (module.root().getKind() == FileKind.SWITCH_MODULE) {
        return providerOf(output) != null;
      }
      current = module.symbols().body(module.root()).binderOf(output);
    }
    return current == null || current instanceof NodeName || writtenValue(current) != null;
  }
}
