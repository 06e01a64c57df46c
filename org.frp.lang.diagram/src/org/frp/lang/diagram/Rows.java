package org.frp.lang.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.ide.DeviceSetting;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;

/** The lines of a box. */
final class Rows {
  static final int COLUMNS = 36;

  private Rows() {}

  static String shortened(String text) {
    return wrapped(text, COLUMNS, 1);
  }

  /** Broken at spaces into at most so many lines. What does not fit gives way to an ellipsis. */
  static String wrapped(String text, int columns, int lines) {
    if (text.codePointCount(0, text.length()) <= columns) {
      return text;
    }
    int end = text.offsetByCodePoints(0, columns - 1);
    int space = text.lastIndexOf(' ', end + 1);
    if (lines == 1 || space < columns / 4) {
      return text.substring(0, space > end - columns / 4 ? space : end) + "…";
    }
    return text.substring(0, space)
        + "\n"
        + wrapped(" " + text.substring(space), columns, lines - 1);
  }

  /** A tuple of values is shown as a line for each node, which reads better and is narrower. */
  static Chart.Row of(Member member, EObject element, List<Finding> findings) {
    Map<NamePattern, Expression> values = Tuples.values(element);
    String text = Member.heading(element) + Syntax.text(element);
    if (values.size() > 1) {
      text =
          values.entrySet().stream()
              .map(
                  node -> shortened(node.getKey().getName() + " = " + Syntax.text(node.getValue())))
              .collect(Collectors.joining("\n"));
    } else if (values.size() == 1
        && element instanceof NodeDefinition node
        && node.getInitial() != null) {
      // The other way to write an initial value, which has the name first.
      String start = Member.namesOf(node) + "(" + Syntax.text(node.getInitial()) + ") = ";
      text = wrapped(start + Syntax.text(node.getValue()), COLUMNS, 2);
    } else if (element instanceof BoardBlock) {
      text = text.replaceFirst(" ?\\{.*", "");
    } else if (element instanceof VirtualDevice
        || element instanceof ModeSet
        || Ports.isDevice(element) && ((Port) element).getModes() != null) {
      text = wrapped(text, COLUMNS, 2);
    } else if (Member.definesNodes(element)) {
      text = wrapped(text.replaceFirst("^(out |shared )?(node|newnode|tasknode) ", ""), COLUMNS, 2);
    } else {
      text = shortened(text);
    }
    return of(member, element, text, findings);
  }

  /** The user's own modules that a definition has as an instance or as blocks. */
  static List<SourceFile> modules(EObject definition) {
    return Syntax.all(definition, EObject.class).stream()
        .map(Uses::moduleOf)
        .filter(module -> module != null && module.getKind() != FileKind.MATERIAL)
        .filter(module -> !LoadedFile.of(module).isBuiltIn())
        .distinct()
        .sorted(Comparator.comparing(module -> module.getKind() != FileKind.SWITCH_MODULE))
        .toList();
  }

  static Chart.Row of(Member member, EObject element, String text, List<Finding> findings) {
    Chart.Role role =
        element instanceof Port || element instanceof VirtualDevice
            ? Chart.Role.PORT
            : Chart.Role.DEFINITION;
    String name = Member.namesOf(element);
    Location link = null;
    List<SourceFile> modules = modules(element);
    if (!modules.isEmpty()) {
      SourceFile module = modules.get(0);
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
        text,
        Member.source(element),
        member,
        null,
        link,
        findings,
        Syntax.span(element));
  }

  /** For a device's own box: its mode, or the virtual devices for which alone it is on. */
  static List<Chart.Row> remarks(Port device, DeviceSetting setting) {
    String mode = setting.mode() == null ? null : "mode " + setting.mode();
    String own = setting.isOnlyCarried() ? setting.remark().strip() : mode;
    return Stream.concat(Stream.ofNullable(own), setting.raising().stream())
        .map(line -> Chart.Row.remark(line, Syntax.span(device)))
        .toList();
  }

  /** {@code member} is the device's declaration. */
  static Chart.Row device(Member member, Port device, DeviceSetting setting) {
    String own = (Ports.isInput(device) ? "in  " : "out ") + device.getName() + setting.remark();
    String text = own + setting.raising().map(more -> "\n    " + more).orElse("");
    return new Chart.Row(
        Chart.Role.DEVICE,
        device.getName(),
        text,
        own + setting.raising().map(more -> ", " + more).orElse(""),
        member,
        setting,
        null,
        List.of(),
        Syntax.span(device));
  }
}
