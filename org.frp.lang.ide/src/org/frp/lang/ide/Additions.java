package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Use;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.types.Types;

/** The smallest edits that add something to a file, in its own indentation and line ends. */
public final class Additions {
  private final LoadedFile file;
  private final Analysis analysis;
  private final Types types;
  private final SourceText source;
  private final String text;

  public Additions(Compilation compilation) {
    file = compilation.files().top();
    analysis = compilation.analysis();
    types = analysis.types();
    source = new SourceText(file);
    text = file.text();
  }

  /**
   * A state after the last one, with a definition that compiles for everything that it must define.
   */
  public TextEdit state(String name) {
    SourceFile root = file.root();
    List<StateDefinition> states = root.getStates();
    String step = states.isEmpty() ? "  " : indentWithin(states.get(states.size() - 1));
    NewState needs = NewState.of(analysis);
    List<String> lines = new ArrayList<>(List.of("", "state " + name + needs.annotation() + " {"));
    if (states.isEmpty() && root.getInitialStates().isEmpty()) {
      lines.add(0, "init " + name);
    }
    needs.definitions().forEach(definition -> lines.add(step + definition));
    lines.addAll(List.of(step + "switch: Retain", "}"));
    if (!states.isEmpty()) {
      return linesAfter(states.get(states.size() - 1), lines);
    }
    Lexeme last = source.tokenBefore(text.length());
    boolean braced =
        last.is("}") && last.end() > Syntax.span(lastMember(root)).end()
            || root.eContents().isEmpty() && last.is("}");
    int end = braced ? source.tokenBefore(last.offset()).end() : last.end();
    return linesAt(end, braced ? "  " : "", lines);
  }

  private String indentWithin(StateDefinition state) {
    String outer = source.indent(Syntax.span(state).offset());
    return state.getSwitches().stream()
        .map(clause -> source.indent(Syntax.span(clause).offset()))
        .filter(inner -> inner.length() > outer.length() && inner.startsWith(outer))
        .map(inner -> inner.substring(outer.length()))
        .findFirst()
        .orElse("  ");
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
    String lead = text.substring(source.lineStart(before), before);
    return TextEdit.insert(
        before, definition(port) + (lead.isBlank() ? source.lineEnd + lead : " "));
  }

  /** An {@code init} before the first state. */
  public TextEdit initialState(String entry) {
    int firstState = Syntax.span(file.root().getStates().get(0)).offset();
    return file.root().eContents().stream()
        .filter(member -> Syntax.span(member).end() <= firstState)
        .filter(member -> !(member instanceof Port port && Ports.isDevice(port)))
        .max(Comparator.comparingInt(member -> Syntax.span(member).end()))
        .map(
            member ->
                linesAt(
                    Syntax.span(member).end(), source.indent(firstState), List.of("init " + entry)))
        .orElse(
            TextEdit.insert(
                firstState, "init " + entry + source.lineEnd + source.indent(firstState)));
  }

  TextEdit arm(Match match, String pattern) {
    Arm last = match.getArms().get(match.getArms().size() - 1);
    Span span = Syntax.span(last);
    String lead = text.substring(source.lineStart(span.offset()), span.offset());
    String arm = pattern + " -> " + Defaults.zero(match, types);
    // After a match that ends the last arm, a new arm would join that match.
    if (lead.isBlank()
        && text.substring(
                Syntax.span(match.getSubject()).end(), Syntax.span(match.getArms().get(0)).offset())
            .contains(":")) {
      return linesAfter(last, List.of(arm));
    }
    return TextEdit.insert(span.end(), "," + (lead.isBlank() ? source.lineEnd + lead : " ") + arm);
  }

  /** A period, before the first state or definition. */
  public TextEdit period(String duration) {
    SourceFile root = file.root();
    int first =
        Stream.<EObject>concat(root.getDefinitions().stream(), root.getStates().stream())
            .mapToInt(member -> Syntax.span(member).offset())
            .min()
            .orElse(text.length());
    int end = source.tokenBefore(first).end();
    return source.startsLine(first)
        ? linesAt(end, source.indent(first), List.of("every " + duration))
        : TextEdit.insert(first, "every " + duration + " ");
  }

  TextEdit use(String material) {
    List<Use> uses = file.root().getUses();
    if (!uses.isEmpty()) {
      return TextEdit.insert(Syntax.span(uses.get(uses.size() - 1)).end(), ", " + material);
    }
    int start = Syntax.span(file.root()).offset();
    return TextEdit.insert(start, "use " + material + source.lineEnd);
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
    return linesAt(span.end(), element instanceof Port ? "" : source.indent(span.offset()), lines);
  }

  private TextEdit linesAt(int offset, String indent, List<String> lines) {
    int end = source.lineFinish(offset);
    int at = text.substring(offset, end).matches("\\s*,?\\s*(#.*)?") ? end : offset;
    return TextEdit.insert(
        at,
        lines.stream()
            .map(line -> source.lineEnd + (line.isEmpty() ? "" : indent + line))
            .collect(Collectors.joining()));
  }

  private static EObject lastMember(SourceFile root) {
    return root.eContents().stream()
        .max(Comparator.comparingInt(member -> Syntax.span(member).end()))
        .orElse(root);
  }
}
