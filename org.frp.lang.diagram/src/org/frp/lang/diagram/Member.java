package org.frp.lang.diagram;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Use;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;

/**
 * A port, a definition or another member of a module or a state, in a way that outlasts edits
 * elsewhere in the text.
 *
 * @param state null outside the states
 * @param id unique there
 */
public record Member(String state, String id) {
  /** The word that a chart leaves out, since nearly every line would start with it. */
  public static final String NODE = "node ";

  /** Those of a state; or of a module, with its ports first and without its states. */
  public static Map<Member, EObject> in(EObject owner) {
    String state = owner instanceof StateDefinition definition ? definition.getName() : null;
    List<? extends EObject> elements =
        owner instanceof StateDefinition definition
            ? definition.getDefinitions()
            : Stream.concat(
                    Ports.all((SourceFile) owner).stream().filter(port -> !Ports.isVirtual(port)),
                    owner.eContents().stream()
                        .filter(part -> !(part instanceof Port || part instanceof StateDefinition))
                        .sorted(Comparator.comparingInt(part -> Syntax.span(part).offset())))
                .toList();
    Map<Member, EObject> members = new LinkedHashMap<>();
    for (EObject element : elements) {
      String id = element.eClass().getName() + " " + namesOf(element);
      while (members.putIfAbsent(new Member(state, id), element) != null) {
        id += "'";
      }
    }
    return members;
  }

  /** The names that a member defines. */
  public static List<? extends Named> defined(EObject element) {
    if (element instanceof VirtualDevice) {
      return port(element).stream().toList();
    }
    return element instanceof Named named
        ? List.of(named)
        : element instanceof Definition definition ? Syntax.nodeNames(definition) : List.of();
  }

  /** The port or the device, real or virtual, that a member declares. */
  public static Optional<Port> port(EObject element) {
    return Optional.ofNullable(
        element instanceof VirtualDevice virtual
            ? virtual.getPort()
            : element instanceof Port port ? port : null);
  }

  public static boolean definesNodes(EObject element) {
    return element instanceof Definition definition && !Syntax.nodeNames(definition).isEmpty();
  }

  static String namesOf(EObject element) {
    return element instanceof Use
        ? Syntax.text(element)
        : defined(element).stream().map(Named::getName).collect(Collectors.joining(", "));
  }

  /** What stands before the list that holds a port or a {@code use}; else empty. */
  public static String heading(EObject element) {
    if (element instanceof Port) {
      String direction = Ports.isInput(element) ? "in" : Ports.isOutput(element) ? "out" : "shared";
      return direction + (Ports.isDevice(element) ? " device " : " ");
    }
    return element instanceof Use ? "use " : "";
  }

  /** As it is typed in a chart: with its comments, and its lines indented relative to the first. */
  public static String source(EObject element) {
    String written = written(element);
    return element instanceof NodeDefinition && written.startsWith(NODE) && !written.contains("\n")
        ? written.substring(NODE.length()).strip()
        : heading(element) + written;
  }

  /** As the text has it, less the indentation of its first line. */
  public static String written(EObject element) {
    LoadedFile file = LoadedFile.of(element);
    Span span = Syntax.span(element);
    String lead =
        file.text().substring(file.lines().startOf(file.lines().lineOf(span.offset())), span.end());
    String indent = lead.substring(0, lead.length() - lead.stripLeading().length());
    return file.text()
        .substring(span.offset(), span.end())
        .lines()
        .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
        .collect(Collectors.joining("\n"));
  }
}
