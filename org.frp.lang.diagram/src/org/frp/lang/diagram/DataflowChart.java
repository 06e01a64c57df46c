package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.NodeGraph.Read;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.ide.DeviceSetting;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;
import org.frp.lang.util.UserError;

/** Reads the graph of nodes off a plain module or a state: a box for each port and definition. */
final class DataflowChart {
  private static final String SWITCH = "switch:";
  static final int COLUMNS = 26;

  /** A box, and one of its pins or -1. */
  private record End(String box, int pin) {}

  private record Wire(Read read, End target, Chart.Style style) {}

  private final Compilation compilation;
  private final SourceFile module;
  private final StateDefinition state;
  private final Body body;
  private final Findings findings;
  private final NodeGraph graph;
  private final Map<Member, EObject> members;
  private final Map<String, Chart.Box> boxes = new LinkedHashMap<>();
  private final Map<String, End> sources = new HashMap<>();
  private final List<Wire> wires = new ArrayList<>();

  /** The nodes that a definition other than their own, or the {@code switch:}, reads. */
  private final Set<String> passedOn = new HashSet<>();

  DataflowChart(Compilation compilation, String stateName) {
    this.compilation = compilation;
    module = compilation.root();
    state = state(stateName);
    body = Body.around(state == null ? module : state);
    findings = new Findings(compilation, compilation.files().top());
    graph = new NodeGraph(compilation, List.of(Body.around(module), body));
    members = Member.in(module);
    if (state != null) {
      members.putAll(Member.in(state));
      state.getSwitches().forEach(clause -> noteReads(clause, List.of()));
    }
    for (EObject element : members.values()) {
      if (element instanceof VirtualDevice virtual && !isOff(virtual.getPort())) {
        noteReads(virtual.getValue(), List.of());
      }
      Map<NamePattern, Expression> values = Tuples.values(element);
      values.forEach((name, value) -> noteReads(value, List.of(name.getName())));
      if (values.isEmpty() && element instanceof Definition definition) {
        noteReads(definition, NodeGraph.results(definition));
      }
    }
  }

  private void noteReads(EObject reader, List<String> own) {
    NodeGraph.reads(reader).stream()
        .map(Read::name)
        .filter(name -> !own.contains(name))
        .forEach(passedOn::add);
  }

  private StateDefinition state(String name) {
    String place = compilation.files().top().path() + ": " + module.getName();
    if (module.getKind() == FileKind.MATERIAL) {
      throw new UserError(place + " is a material, so it has no nodes to draw");
    }
    return name == null
        ? null
        : module.getStates().stream()
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new UserError(place + " has no state " + name));
  }

  Chart chart() {
    members.forEach(
        (member, element) -> {
          if (Ports.isInput(element) && !Ports.isResource(element) && !isOff((Port) element)) {
            addTerminal((Port) element, Chart.Shape.INPUT, member);
          }
        });
    if (state != null) {
      state.getParameters().forEach(value -> addTerminal(value, Chart.Shape.PARAMETER, null));
    }
    members.forEach(
        (member, element) -> {
          if (element instanceof Definition definition
              && !NodeGraph.results(definition).isEmpty()) {
            addDefinition(member, definition);
          }
        });
    members.forEach(
        (member, element) -> {
          if (element instanceof VirtualDevice virtual && !isOff(virtual.getPort())) {
            addVirtual(member, virtual);
          }
        });
    members.forEach(
        (member, element) -> {
          if (Ports.isOutput(element) && !isOff((Port) element)) {
            addOutput(member, (Port) element);
          }
        });
    if (state != null) {
      state.getSwitches().stream().limit(1).forEach(this::addSwitch);
    }
    return new Chart(
        Chart.Kind.DATAFLOW,
        module.getName() + (state == null ? "" : "." + state.getName()),
        Location.of(module).file(),
        null,
        List.copyOf(boxes.values()),
        arrows(),
        null,
        state == null ? findings.rest() : findings.take(state));
  }

  private boolean isOff(Port port) {
    return Ports.isDevice(port)
        && compilation.analysis().devices().of(body).power(port) == DeviceUsage.Power.OFF;
  }

  private String typed(Named node) {
    return node.getName()
        + compilation.analysis().types().describe(node).map(type -> " : " + type).orElse("");
  }

  private void addTerminal(Named node, Chart.Shape shape, Member member) {
    String title = (member == null ? "parameter " : "in ") + typed(node);
    sources.put(node.getName(), add(node.getName(), shape, title, setting(node), node, member));
  }

  /** Nothing for other nodes, nor outside the states. */
  private List<Chart.Row> setting(Named node) {
    if (!Ports.isDevice(node) || state == null && !module.getStates().isEmpty()) {
      return List.of();
    }
    return Rows.remarks(
        (Port) node, DeviceSetting.of(compilation.analysis().devices(), body, (Port) node));
  }

  /** An input comes from the devices that it reads; an output goes to those that it drives. */
  private void addVirtual(Member member, VirtualDevice virtual) {
    Port device = virtual.getPort();
    List<Chart.Row> rows = new ArrayList<>(setting(device));
    rows.add(
        0,
        Rows.of(
            member,
            virtual,
            Rows.wrapped("= " + Syntax.text(virtual.getValue()), COLUMNS, 3),
            findings.take(virtual)));
    String heading = virtual.isOutput() ? "virtual out " : "virtual in ";
    End end =
        add(
            heading + device.getName(),
            Chart.Shape.NODE,
            heading + typed(device),
            rows,
            virtual,
            member);
    (virtual.isOutput() ? VirtualDevices.driven(device) : List.of(device))
        .forEach(result -> sources.putIfAbsent(result.getName(), end));
    NodeGraph.reads(virtual.getValue())
        .forEach(read -> wires.add(new Wire(read, end, Chart.Style.PLAIN)));
  }

  /** An output that only leaves the module is its own definition's box. */
  private void addOutput(Member member, Port output) {
    End source = sources.get(output.getName());
    if (source == null || boxes.get(source.box()).shape() != Chart.Shape.OUTPUT) {
      String name = "out " + output.getName();
      End end =
          add(name, Chart.Shape.OUTPUT, "out " + typed(output), setting(output), output, member);
      wires.add(new Wire(new Read(output.getName(), false), end, Chart.Style.PLAIN));
    }
  }

  /** A tuple of values is a box for each. */
  private void addDefinition(Member member, Definition definition) {
    Map<NamePattern, Expression> values = Tuples.values(definition);
    if (values.isEmpty()) {
      addWithPins(member, definition);
    }
    values.forEach(
        (binder, value) -> {
          String name = binder.getName();
          Named node = Body.around(definition).symbolOf(binder);
          boolean leaves =
              Ports.isOutput(node)
                  && !Ports.isVirtual(node)
                  && setting(node).isEmpty()
                  && !passedOn.contains(name);
          End end =
              add(
                  name,
                  leaves ? Chart.Shape.OUTPUT : Chart.Shape.NODE,
                  Syntax.isClaim(definition)
                      ? ((NodeDefinition) definition).getClaim().getLiteral() + " " + name
                      : (leaves ? "out " : Ports.isShared(node) ? "shared " : "") + typed(node),
                  rows(member, definition, value),
                  definition,
                  member);
          sources.putIfAbsent(name, end);
          reads(value, name)
              .forEach(read -> wires.add(new Wire(read, end, graph.style(read, definition))));
        });
  }

  /** An instance and a task have no value of their own to show. */
  private List<Chart.Row> rows(Member member, Definition definition, Expression value) {
    String text =
        value != null
            ? Rows.wrapped("= " + Syntax.text(value), COLUMNS, 3)
            : definition instanceof InstanceDefinition ? "module" : "task";
    Chart.Row row = Rows.of(member, definition, text, findings.take(definition));
    return state != null && member.state() == null
        ? List.of(row, Chart.Row.remark("(in every state)", row.span()))
        : List.of(row);
  }

  private static List<Read> reads(Expression value, String retained) {
    List<Read> reads = new ArrayList<>(NodeGraph.reads(value));
    if (!Syntax.all(value, Retain.class).isEmpty()) {
      reads.add(new Read(retained, true));
    }
    return reads;
  }

  private void addWithPins(Member member, Definition definition) {
    List<String> results = NodeGraph.results(definition);
    Expression value = definition instanceof NodeDefinition node ? node.getValue() : null;
    List<Chart.Row> rows = rows(member, definition, value);
    List<Read> reads = value == null ? List.of() : reads(value, results.get(0));
    boolean plain = value != null;
    List<Inlet> inlets = Inlet.of(definition);
    String name = unique(String.join(", ", results));
    boxes.put(
        name,
        new Chart.Box(
            name,
            plain ? Chart.Shape.NODE : Chart.Shape.INSTANCE,
            Rows.wrapped(plain ? name : callee(definition), COLUMNS, 1),
            rows,
            Findings.together(rows, List.of()),
            Syntax.span(definition),
            member,
            new Chart.Pins(inlets.stream().map(Inlet::name).toList(), results),
            false,
            List.of()));
    for (int i = 0; i < results.size(); i++) {
      sources.putIfAbsent(results.get(i), new End(name, i));
    }
    for (int i = 0; i < inlets.size(); i++) {
      for (Read read : inlets.get(i).reads()) {
        wires.add(new Wire(read, new End(name, i), graph.style(read, definition)));
      }
    }
    // One loop says that the box remembers, however many of its own nodes it reads.
    reads.stream()
        .filter(read -> results.contains(read.name()))
        .forEach(
            read -> wires.add(new Wire(read, new End(name, -1), graph.style(read, definition))));
  }

  private static String callee(Definition definition) {
    return definition instanceof TaskNodeDefinition task && Syntax.isLinked(task.getInstance())
        ? task.getInstance().getName() + "." + Syntax.spelling(task)
        : Syntax.spelling(definition);
  }

  private void addSwitch(SwitchClause clause) {
    List<Chart.Row> rows =
        new StateGraph(module)
            .transitions(state).stream()
                .map(
                    transition -> {
                      String guard = transition.guardAfterEarlier();
                      return Chart.Row.remark(
                          Syntax.text(transition.choice())
                              + (guard.isEmpty() ? "" : " if " + guard),
                          Syntax.span(transition.choice()));
                    })
                .toList();
    End end = add(SWITCH, Chart.Shape.SWITCH, SWITCH, rows, clause, null);
    for (Read read : NodeGraph.reads(clause)) {
      wires.add(new Wire(read, end, read.isLast() ? Chart.Style.LAST : Chart.Style.PLAIN));
    }
  }

  private End add(
      String wanted,
      Chart.Shape shape,
      String title,
      List<Chart.Row> rows,
      EObject place,
      Member member) {
    String name = unique(wanted);
    boxes.put(
        name,
        new Chart.Box(
            name,
            shape,
            Rows.shortened(title),
            rows,
            Findings.together(rows, findings.take(place)),
            Syntax.span(place),
            member,
            Chart.Pins.NONE,
            false,
            List.of()));
    return new End(name, -1);
  }

  /** A faulty module may define a name twice. */
  private String unique(String name) {
    return boxes.containsKey(name) ? unique(name + "'") : name;
  }

  private List<Chart.Arrow> arrows() {
    List<Chart.Arrow> arrows = new ArrayList<>();
    Map<String, Integer> leaving = new HashMap<>();
    Set<List<Object>> drawn = new HashSet<>();
    for (Wire wire : wires) {
      End to = wire.target();
      End from = sources.get(wire.read().name());
      if (from != null && from.box().equals(to.box()) && to.pin() < 0) {
        from = to;
      }
      if (from != null && drawn.add(List.of(from, to, wire.style()))) {
        arrows.add(
            new Chart.Arrow(
                from.box(),
                leaving.merge(from.box(), 1, Integer::sum) - 1,
                to.box(),
                "",
                "",
                wire.style(),
                List.of(),
                boxes.get(to.box()).span(),
                from.pin(),
                to.pin()));
      }
    }
    return arrows;
  }
}
