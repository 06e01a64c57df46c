package org.frp.lang.diagram;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;

/** The lines of a box. */
final class Rows {
  private static final int COLUMNS = 38;

  private Rows() {}

  static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= COLUMNS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, COLUMNS - 1)).stripTrailing() + "…";
  }

  static Chart.Row of(Member member, EObject element, List<Finding> findings) {
    String text = Member.heading(element) + Syntax.text(element);
    return of(
        member,
        element,
        element instanceof BoardBlock
            ? text.replaceFirst(" ?\\{.*", "")
            : text.replaceFirst("^(out |shared )?(node|newnode|tasknode) (?!:)", ""),
        findings);
  }

  static Chart.Row of(Member member, EObject element, String text, List<Finding> findings) {
    Chart.Role role = element instanceof Port ? Chart.Role.PORT : Chart.Role.DEFINITION;
    String name = Member.namesOf(element);
    Location link = null;
    if (element instanceof InstanceDefinition instance && Instances.moduleOf(instance) != null) {
      SourceFile module = instance.getModule();
      role =
          module.getKind() == FileKind.SWITCH_MODULE ? Chart.Role.SWITCH_MODULE : Chart.Role.MODULE;
      name = module.getName();
      link = Location.of(module);
    } else if (element instanceof TaskNodeDefinition node && Syntax.isLinked(node.getTask())) {
      role = Chart.Role.TASK;
      name = node.getInstance().getName() + "." + node.getTask().getName();
      link = Location.of(node.getTask());
    }
    return new Chart.Row(
        role,
        name,
        shortened(text),
        Member.source(element),
        member,
        null,
        link,
        findings,
        Syntax.span(element));
  }

  /** {@code member} is the device's declaration. */
  static Chart.Row device(Member member, Port device, DeviceUsage.Power power) {
    String remark =
        switch (power) {
          case ON -> "";
          case OFF -> " (off)";
          case WARM -> " (warm)";
          case FOLLOWS_INSTANCE -> " (by instance)";
        };
    String text = (Ports.isInput(device) ? "in  " : "out ") + device.getName() + remark;
    return new Chart.Row(
        Chart.Role.DEVICE,
        device.getName(),
        text,
        text,
        member,
        power,
        null,
        List.of(),
        Syntax.span(device));
  }
}
