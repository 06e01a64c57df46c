package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Instances;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.util.Graphs;

/** Who defines and who reads each node of a plain module, or of a state with the nodes outside. */
final class NodeGraph {
  /** A value that an expression takes in. */
  record Read(String name, boolean isLast) {}

  /** The names for which {@link #needs} tells whether a reader needs them at once. */
  private final Set<String> traced = new HashSet<>();

  private final Map<String, Set<String>> needs = new LinkedHashMap<>();
  private final Map<String, Integer> tangles = new HashMap<>();

  NodeGraph(Compilation compilation, List<Body> bodies) {
    for (Body body : bodies) {
      body.binders().forEach(node -> traced.add(node.getName()));
      body.file().getInputs().forEach(input -> traced.add(input.getName()));
      compilation
          .analysis()
          .dependencies()
          .of(body)
          .forEach(
              (node, needed) ->
                  needs.put(
                      node.getName(), Set.copyOf(needed.stream().map(Named::getName).toList())));
    }
    List<List<String>> cyclic =
        Graphs.<String>cyclic(needs.keySet(), node -> needs.getOrDefault(node, Set.of()));
    for (int i = 0; i < cyclic.size(); i++) {
      for (String node : cyclic.get(i)) {
        tangles.put(node, i);
      }
    }
  }

  /** The nodes of a definition. An instance also defines the output devices of its module. */
  static List<String> results(Definition definition) {
    List<String> names = new ArrayList<>();
    Syntax.nodeNames(definition).forEach(node -> names.add(node.getName()));
    if (definition instanceof InstanceDefinition instance && Instances.moduleOf(instance) != null) {
      instance.getModule().getOutputDevices().stream()
          .map(device -> Instances.parentDevice(instance, device))
          .filter(Objects::nonNull)
          .map(Port::getName)
          .filter(name -> !names.contains(name))
          .forEach(names::add);
    }
    return names;
  }

  /** The nodes, ports and parameters of a state that an element names. */
  static List<Read> reads(EObject reader) {
    return Syntax.all(reader, Reference.class).stream()
        .filter(reference -> isSignal(Syntax.target(reference)))
        .map(reference -> new Read(reference.getTarget().getName(), reference.isLast()))
        .distinct()
        .toList();
  }

  private static boolean isSignal(Named target) {
    return Body.isNode(target) && !Ports.isResource(target)
        || target instanceof Parameter && target.eContainer() instanceof StateDefinition;
  }

  /** How a value reaches a definition. An instance or a block may delay it on the way. */
  Chart.Style style(Read read, Definition reader) {
    boolean delayed =
        traced.contains(read.name())
            && results(reader).stream()
                .noneMatch(
                    node -> needs.getOrDefault(node, Set.of(read.name())).contains(read.name()));
    if (read.isLast() || delayed) {
      return Chart.Style.LAST;
    }
    Integer tangle = tangles.get(read.name());
    boolean onCycle =
        tangle != null
            && results(reader).stream()
                .anyMatch(
                    node ->
                        tangle.equals(tangles.get(node)) && needs.get(node).contains(read.name()));
    return onCycle ? Chart.Style.CYCLE : Chart.Style.PLAIN;
  }
}
