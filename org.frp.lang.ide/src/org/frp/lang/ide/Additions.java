package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Usage;
import org.frp.lang.frp.Use;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.types.Types;

/** The smallest edits that add something to a file, in its own indentation and line ends. */
public final class Additions {
  private final LoadedFile file;
  private final Types types;
  private final String text;

  public Additions(Compilation compilation) {
    file = compilation.files().top();
    types = compilation.analysis().types();
    text = file.text();
  }

  /**
   * A state after the last one, with a definition that compiles for everything that it must define.
   */
  public TextEdit state(String name) {
    SourceFile root = file.root();
    EObject last =
        root.getStates().isEmpty()
            ? lastMember(root)
            : root.getStates().get(root.getStates().size() - 1);
    List<String> lines = new ArrayList<>(List.of("", "state " + name + " {"));
    Stream.concat(root.getOutputDevices().stream(), Ports.results(root).stream())
        .forEach(port -> lines.add("  " + definition(port)));
    lines.addAll(List.of("  switch: Retain", "}"));
    return linesAfter(last, lines);
  }

  /** A definition of an output in a state, or in a plain module if the state is null. */
  public TextEdit output(Port port, StateDefinition state) {
    if (state == null) {
      return linesAfter(
          lastMember(file.root()),
          List.of("node " + port.getName() + " = " + Defaults.zero(port, types)));
    }
    int before =
        state.getSwitches().isEmpty()
            ? Syntax.span(state).end() - 1
            : Syntax.span(state.getSwitches().get(0)).offset();
    String lead = text.substring(lineStart(before), before);
    return TextEdit.insert(before, definition(port) + (lead.isBlank() ? lineEnd() + lead : " "));
  }

  /** Changes a usage annotation that has a device off, so that it is on. */
  public TextEdit switchOn(Port device, StateDefinition state) {
    Usage usage = state.getUsage();
    List<DeviceName> names = usage.getDevices();
    if (!usage.isWithout()) {
      return names.isEmpty()
          ? TextEdit.insert(Syntax.span(usage).end(), " " + device.getName())
          : TextEdit.insert(
              Syntax.span(names.get(names.size() - 1)).end(), ", " + device.getName());
    }
    if (names.size() == 1) {
      Span span = Syntax.span(usage);
      return new TextEdit(
          span.offset(), span.length() + (text.startsWith(" ", span.end()) ? 1 : 0), "");
    }
    int index = names.stream().map(DeviceName::getDevice).toList().indexOf(device);
    int from =
        index == 0 ? Syntax.span(names.get(0)).offset() : Syntax.span(names.get(index - 1)).end();
    int to = index == 0 ? Syntax.span(names.get(1)).offset() : Syntax.span(names.get(index)).end();
    return new TextEdit(from, to - from, "");
  }

  TextEdit arm(Match match, String pattern) {
    Arm last = match.getArms().get(match.getArms().size() - 1);
    Span span = Syntax.span(last);
    String lead = text.substring(lineStart(span.offset()), span.offset());
    String arm = pattern + " -> " + Defaults.zero(match, types);
    // After a match that ends the last arm, a new arm would join that match.
    if (lead.isBlank()
        && text.substring(
                Syntax.span(match.getSubject()).end(), Syntax.span(match.getArms().get(0)).offset())
            .contains(":")) {
      return linesAfter(last, List.of(arm));
    }
    return TextEdit.insert(span.end(), "," + (lead.isBlank() ? lineEnd() + lead : " ") + arm);
  }

  TextEdit use(String material) {
    List<Use> uses = file.root().getUses();
    if (!uses.isEmpty()) {
      return TextEdit.insert(Syntax.span(uses.get(uses.size() - 1)).end(), ", " + material);
    }
    int start = Syntax.span(file.root()).offset();
    return TextEdit.insert(start, "use " + material + lineEnd());
  }

  /** Null if the node's definition cannot have one. */
  TextEdit initialValue(Named symbol) {
    String zero = Defaults.zero(symbol, types);
    if (symbol instanceof Port
        && (Ports.isInput(symbol) || file.root().getKind() == FileKind.SWITCH_MODULE)) {
      return TextEdit.insert(Syntax.nameSpan(symbol).end(), "(" + zero + ")");
    }
    if (Body.around(symbol).definitionOf(symbol) instanceof NodeDefinition node) {
      return TextEdit.insert(
          Syntax.span(node.getPattern()).offset(), "init[" + Defaults.zero(node, types) + "] ");
    }
    return null;
  }

  private String definition(Port port) {
    return "node " + port.getName() + " = " + Defaults.of(port, types);
  }

  /**
   * They go after the comment that ends the element's last line, and are indented like its first.
   */
  private TextEdit linesAfter(EObject element, List<String> lines) {
    Span span = Syntax.span(element);
    int start = lineStart(span.offset());
    String indent =
        element instanceof Port
            ? ""
            : text.substring(start, span.offset()).replaceFirst("(?s)[^ \\t].*", "");
    int end = file.lines().endOf(file.lines().lineOf(span.end()));
    int at = text.substring(span.end(), end).matches("\\s*,?\\s*(#.*)?") ? end : span.end();
    return TextEdit.insert(
        at,
        lines.stream()
            .map(line -> lineEnd() + (line.isEmpty() ? "" : indent + line))
            .collect(Collectors.joining()));
  }

  private static EObject lastMember(SourceFile root) {
    return root.eContents().stream()
        .max(Comparator.comparingInt(member -> Syntax.span(member).end()))
        .orElse(root);
  }

  private int lineStart(int offset) {
    return file.lines().startOf(file.lines().lineOf(offset));
  }

  private String lineEnd() {
    return Formatter.lineEndOf(text);
  }
}
