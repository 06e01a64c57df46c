package org.frp.lang.analysis;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.VirtualDevices;
import org.frp.lang.util.Graphs;

/**
 * Which nodes a node needs within one iteration. An instance is not expanded: its module is summed
 * up as the inputs that each output needs, which finds the same cycles in linear time.
 */
public final class Dependencies {
  private static final int CYCLES_PER_TANGLE = 20;
  private static final int LONGEST_DETOUR = 200;

  /**
   * Nodes that each need the next, and the last the first.
   *
   * @param nodes those of the body
   * @param path the same, with the nodes inside instances that lie between them
   */
  public record Cycle(List<Named> nodes, List<Named> path) {}

  private final DeviceUsage devices;
  private final Memo<Body, Map<Named, Set<Named>>> graphs = new Memo<>(this::build, Map.of());
  private final Memo<SourceFile, Map<Named, BitSet>> inputsNeeded =
      new Memo<>(this::summarise, Map.of());

  Dependencies(DeviceUsage devices) {
    this.devices = devices;
  }

  /**
   * For each symbol that a body defines, in source order, the symbols whose current value it needs.
   */
  public Map<Named, Set<Named>> of(Body body) {
    return graphs.get(body);
  }

  /**
   * Short cycles that between them pass the nodes that lie on any. A state's may pass nodes outside
   * the states too.
   */
  public List<Cycle> cycles(Body body) {
    Map<Named, Set<Named>> graph = new LinkedHashMap<>();
    body.withOutside().forEach(running -> of(running).forEach(graph::putIfAbsent));
    List<Cycle> cycles = new ArrayList<>();
    for (List<Named> tangle :
        Graphs.<Named>cyclic(of(body).keySet(), node -> graph.getOrDefault(node, Set.of()))) {
      Set<Named> members = new HashSet<>(tangle);
      Set<Named> uncovered = new LinkedHashSet<>(tangle);
      uncovered.retainAll(of(body).keySet());
      for (int i = 0; i < CYCLES_PER_TANGLE && !uncovered.isEmpty(); i++) {
        Named start = uncovered.iterator().next();
        List<Named> round =
            Graphs.<Named>path(
                start, start, node -> graph.get(node).stream().filter(members::contains).toList());
        round.forEach(uncovered::remove);
        List<Named> path = new ArrayList<>();
        expand(body, round, path);
        cycles.add(new Cycle(round.subList(0, round.size() - 1), path));
      }
    }
    return cycles;
  }

  /** Adds all but the last node of a route, each with the way through its instance. */
  private void expand(Body body, List<Named> route, List<Named> path) {
    for (int i = 0; i + 1 < route.size(); i++) {
      path.add(route.get(i));
      Body home = body.home(route.get(i));
      for (InstanceDefinition instance : definingInstances(home, route.get(i))) {
        detour(instance, innerPort(instance, home, route.get(i)), route.get(i + 1), path);
      }
    }
  }

  private void detour(InstanceDefinition instance, Port output, Named needed, List<Named> path) {
    SourceFile module = instance.getModule();
    if (output == null || module.getKind() != FileKind.MODULE || path.size() > LONGEST_DETOUR) {
      return;
    }
    Body inner = Body.around(module);
    for (Expression argument : argumentsNeeded(instance, output)) {
      if (reads(argument).contains(needed)) {
        Port input = Instances.inputOf(argument);
        expand(
            inner,
            Graphs.<Named>path(output, input, node -> of(inner).getOrDefault(node, Set.of())),
            path);
        path.add(input);
        return;
      }
    }
  }

  private Map<Named, Set<Named>> build(Body body) {
    Map<Named, Set<Named>> graph = new LinkedHashMap<>();
    Map<Definition, Set<Named>> shared = new HashMap<>();
    for (Named binder : body.binders()) {
      Named symbol = body.symbolOf(binder);
      Definition definition = body.definitionOf(symbol);
      if (!Ports.isInput(symbol)) {
        graph.put(
            symbol,
            definition instanceof InstanceDefinition instance
                ? needs(instance, innerPort(instance, body, symbol))
                : shared.computeIfAbsent(definition, this::reads));
      }
    }
    for (Port device : Ports.outputDevices(body.file())) {
      for (InstanceDefinition instance : definingInstances(body, device)) {
        graph.putIfAbsent(device, needs(instance, innerPort(instance, body, device)));
      }
      // Only the module around can read such an output, and for it a switch module is one node.
      if (body.file().getKind() == FileKind.MODULE) {
        for (Port carrier :
            devices.of(body).carriers(device).stream()
                .filter(carrier -> !VirtualDevices.beneath(device).contains(carrier))
                .toList()) {
          graph.merge(device, Set.of(carrier), Sets::union);
        }
      }
    }
    return graph;
  }

  private List<InstanceDefinition> definingInstances(Body body, Named symbol) {
    List<? extends EObject> definers =
        body.definitionOf(symbol) != null
            ? List.of(body.definitionOf(symbol))
            : symbol instanceof Port device ? devices.of(body).definers(device) : List.of();
    return definers.stream()
        .limit(1)
        .filter(InstanceDefinition.class::isInstance)
        .map(InstanceDefinition.class::cast)
        .toList();
  }

  private static Port innerPort(InstanceDefinition instance, Body body, Named symbol) {
    return body.binderOf(symbol) instanceof NodeName result
        ? Instances.outputOf(result)
        : Instances.innerDevices(instance, (Port) symbol).stream().findFirst().orElse(null);
  }

  private Set<Named> needs(InstanceDefinition instance, Port output) {
    Set<Named> needs = new LinkedHashSet<>();
    if (output != null) {
      argumentsNeeded(instance, output).forEach(argument -> needs.addAll(reads(argument)));
    }
    return needs;
  }

  private List<Expression> argumentsNeeded(InstanceDefinition instance, Port output) {
    return argumentsNeeded(instance.getModule(), instance.getArguments(), output);
  }

  private List<Expression> argumentsNeeded(
      SourceFile module, List<Expression> arguments, Port output) {
    if (module.getKind() == FileKind.SWITCH_MODULE) {
      return arguments;
    }
    return arguments.size() != module.getInputs().size()
        ? List.of()
        : inputsNeeded.get(module).getOrDefault(output, new BitSet()).stream()
            .mapToObj(arguments::get)
            .toList();
  }

  private Map<Named, BitSet> summarise(SourceFile module) {
    Map<Named, Set<Named>> graph = of(Body.around(module));
    Map<Named, BitSet> needed = new HashMap<>();
    for (int i = 0; i < module.getInputs().size(); i++) {
      needed.computeIfAbsent(module.getInputs().get(i), input -> new BitSet()).set(i);
    }
    for (Named node :
        Graphs.<Named>sorted(graph.keySet(), from -> graph.getOrDefault(from, Set.of()))) {
      BitSet inputs = needed.computeIfAbsent(node, key -> new BitSet());
      graph.getOrDefault(node, Set.of()).stream()
          .map(needed::get)
          .filter(Objects::nonNull)
          .forEach(inputs::or);
    }
    return needed;
  }

  /**
   * An argument of a block counts only if an output needs it at once, so a delay breaks a cycle.
   */
  private Set<Named> reads(EObject reader) {
    Set<Named> read = new LinkedHashSet<>();
    Deque<EObject> pending = new ArrayDeque<>(List.of(reader));
    while (!pending.isEmpty()) {
      EObject element = pending.pop();
      if (element instanceof Reference reference
          && Body.isNode(Syntax.target(reference))
          && !reference.isLast()
          && Scopes.seesNodes(reference)) {
        read.add(reference.getTarget());
      }
      Lists.reverse(partsNeeded(element)).forEach(pending::push);
    }
    return read;
  }

  private List<? extends EObject> partsNeeded(EObject element) {
    if (element instanceof Call call && Syntax.target(call) instanceof SourceFile block) {
      return block.getOutputs().stream()
          .flatMap(output -> argumentsNeeded(block, Syntax.arguments(call), output).stream())
          .distinct()
          .toList();
    }
    List<EObject> parts = new ArrayList<>();
    element.eContents().forEach(parts::add);
    return parts;
  }
}
