package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.analysis.Instances;
import org.frp.lang.diagram.NodeGraph.Read;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Syntax;

/** A pin at the left of a box of a dataflow graph, with what arrives there. */
record Inlet(String name, List<Read> reads) {
  /** One for each argument of an instance or a task; else one for each value that is read. */
  static List<Inlet> of(Definition definition) {
    List<Inlet> inlets = new ArrayList<>();
    if (definition instanceof NodeDefinition) {
      for (Read read : NodeGraph.reads(definition)) {
        if (!NodeGraph.results(definition).contains(read.name())) {
          inlets.add(new Inlet(read.name() + (read.isLast() ? "@last" : ""), List.of(read)));
        }
      }
    } else if (definition instanceof TaskNodeDefinition task) {
      addInlets(
          task.getArguments(),
          Syntax.isLinked(task.getTask()) ? task.getTask().getParameters() : List.of(),
          inlets);
      inlets.add(new Inlet("trigger", NodeGraph.reads(task.getTrigger())));
    } else if (definition instanceof InstanceDefinition instance) {
      SourceFile inner = Instances.moduleOf(instance);
      for (Port device : inner == null ? List.<Port>of() : inner.getInputDevices()) {
        Port own = Instances.parentDevice(instance, device);
        inlets.add(
            new Inlet(
                device.getName(),
                List.of(new Read((own == null ? device : own).getName(), false))));
      }
      addInlets(instance.getArguments(), inner == null ? List.of() : inner.getInputs(), inlets);
    }
    return inlets;
  }

  /** A pin that nothing flows into shows the constant that it is given. */
  private static void addInlets(
      List<Expression> arguments, List<? extends Named> parameters, List<Inlet> inlets) {
    for (int i = 0; i < arguments.size(); i++) {
      List<Read> reads = NodeGraph.reads(arguments.get(i));
      String name = i < parameters.size() ? parameters.get(i).getName() : String.valueOf(i + 1);
      String given = reads.isEmpty() ? " = " + Syntax.text(arguments.get(i)) : "";
      inlets.add(new Inlet(Rows.wrapped(name + given, DataflowChart.COLUMNS, 1), reads));
    }
  }
}
