package org.frp.lang.diagram;

import java.util.Optional;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Syntax;

/** The lines of a box that lead to other definitions. */
final class Rows {
  static final String TASK = "task ";

  private Rows() {}

  /** For an instance or a task node; else empty. */
  static Optional<Chart.Row> of(Definition definition) {
    if (definition instanceof InstanceDefinition instance && Instances.moduleOf(instance) != null) {
      SourceFile module = instance.getModule();
      return Optional.of(
          new Chart.Row(
              module.getName(),
              module.getKind().getLiteral() + " " + module.getName(),
              null,
              Location.of(module)));
    }
    if (definition instanceof TaskNodeDefinition node && Syntax.isLinked(node.getTask())) {
      String name = node.getInstance().getName() + "." + node.getTask().getName();
      return Optional.of(new Chart.Row(name, TASK + name, null, Location.of(node.getTask())));
    }
    return Optional.empty();
  }
}
