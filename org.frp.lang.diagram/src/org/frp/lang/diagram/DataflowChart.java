package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.UserError;

/** Reads the graph of nodes off a plain module or a state. */
final class DataflowChart {
  private static final String SWITCH = "switch:";

  private final Compilation compilation;
  private final Body body;
  private final Errors errors;
  private final Map<Named, Set<Named>> needs;
  private final Map<Named, Integer> tangles = new HashMap<>();
  private final Map<String, Chart.Box> boxes = new LinkedHashMap<>();
  private final List<Chart.Arrow> arrows = new ArrayList<>();
  private final Map<String, Integer> leaving = new HashMap<>();

  DataflowChart(Compilation compilation, String state) {
    this.compilation = compilation;
    body = Body.around(owner(state));
    errors = new Errors(compilation);
    needs = compilation.analysis().dependencies().of(body);
    List<List<Named>> cyclic =
        Graphs.<Named>cyclic(needs.keySet(), node -> needs.getOrDefault(node, Set.of()));
    for (int i = 0; i < cyclic.size(); i++) {
      for (Named node : cyclic.get(i)) {
        tangles.put(node, i);
      }
    }
  }

  private EObject owner(String state) {
    SourceFile module = compilation.root();
    String place = compilation.files().top().path() + ": " + module.getName();
    if (module.getKind() == FileKind.MATERIAL) {
      throw new UserError(place + " is a material, so it has no nodes to draw");
    }
    if (state == null) {
      return module;
    }
    return module.getStates().stream()
        .filter(candidate -> candidate.getName().equals(state))
        .findFirst()
        .orElseThrow(() -> new UserError(place + " has no state " + state));
  }

  Chart chart() {
    Ports.all(body.file()).stream()
        .filter(port -> Ports.isInput(port) && !Ports.isResource(port) && !isOff(port))
        .forEach(this::addBox);
    needs.keySet().forEach(this::addBox);
    needs.keySet().forEach(this::addArrowsInto);
    String name = body.file().getName();
    if (body.state() != null) {
      name += "." + body.state().getName();
      body.state().getSwitches().stream().limit(1).forEach(this::addSwitch);
    }
    return new Chart(
        Chart.Kind.DATAFLOW,
        name,
        List.copyOf(boxes.values()),
        arrows,
        null,
        body.state() == null ? errors.rest() : errors.take(body.state()));
  }

  private boolean isOff(Port port) {
    return Ports.isDevice(port)
        && compilation.analysis().devices().of(body).power(port) == DeviceUsage.Power.OFF;
  }

  private void addBox(Named node) {
    if (boxes.containsKey(node.getName())) {
      return;
    }
    Definition definition = definitionOf(node);
    EObject place = definition == null ? node : definition;
    Chart.Shape shape =
        Ports.isInput(node)
            ? Chart.Shape.INPUT
            : Ports.isOutput(node) ? Chart.Shape.OUTPUT : Chart.Shape.NODE;
    String role =
        Ports.isInput(node)
            ? "in "
            : Ports.isOutput(node) ? "out " : Ports.isShared(node) ? "shared " : "";
    String type =
        compilation.analysis().types().describe(node).map(text -> " : " + text).orElse("");
    boxes.put(
        node.getName(),
        new Chart.Box(
            node.getName(),
            shape,
            role + node.getName() + type,
            Rows.of(definition).stream().toList(),
            errors.take(place),
            Syntax.span(place)));
  }

  /** An output device may be defined by an instance that does not name it. */
  private Definition definitionOf(Named node) {
    Definition definition = body.definitionOf(node);
    if (definition != null || !(node instanceof Port port)) {
      return definition;
    }
    return compilation.analysis().devices().of(body).definers(port).stream()
        .map(definer -> Syntax.enclosing(definer, Definition.class))
        .findFirst()
        .orElse(null);
  }

  private void addArrowsInto(Named node) {
    Set<Named> current = new LinkedHashSet<>(needs.get(node));
    Set<Named> earlier = new LinkedHashSet<>();
    Definition definition = definitionOf(node);
    // An argument that the instance's output does not need at once reaches it through a delay.
    Uses.nodes(definition).stream()
        .filter(reference -> reference.isLast() || !current.contains(reference.getTarget()))
        .forEach(reference -> earlier.add(reference.getTarget()));
    if (!Syntax.all(definition, Retain.class).isEmpty()) {
      earlier.add(node);
    }
    if (definition instanceof InstanceDefinition instance && Instances.moduleOf(instance) != null) {
      instance.getModule().getInputDevices().stream()
          .map(device -> Instances.parentDevice(instance, device))
          .filter(Objects::nonNull)
          .forEach(current::add);
    }
    for (Named source : current) {
      boolean onCycle = tangles.containsKey(node) && tangles.get(node).equals(tangles.get(source));
      addArrow(source, node.getName(), onCycle ? Chart.Style.CYCLE : Chart.Style.PLAIN);
    }
    earlier.forEach(source -> addArrow(source, node.getName(), Chart.Style.LAST));
  }

  private void addSwitch(SwitchClause clause) {
    boxes.put(
        SWITCH,
        new Chart.Box(
            SWITCH,
            Chart.Shape.SWITCH,
            SWITCH,
            List.of(),
            errors.take(clause),
            Syntax.span(clause)));
    Uses.nodes(clause).stream()
        .map(reference -> Map.entry(reference.getTarget(), reference.isLast()))
        .distinct()
        .forEach(
            read ->
                addArrow(
                    read.getKey(), SWITCH, read.getValue() ? Chart.Style.LAST : Chart.Style.PLAIN));
  }

  private void addArrow(Named source, String target, Chart.Style style) {
    if (!Ports.isResource(source)) {
      addBox(source);
      int index = leaving.merge(source.getName(), 1, Integer::sum) - 1;
      arrows.add(
          new Chart.Arrow(
              source.getName(), index, target, "", "", style, List.of(), boxes.get(target).span()));
    }
  }
}
