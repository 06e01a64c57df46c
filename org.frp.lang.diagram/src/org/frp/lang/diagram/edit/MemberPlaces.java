package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Member;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.SourceText;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.Ports;

/** Where a new member goes in the text, and what goes with one that is removed. */
final class MemberPlaces {
  /** The usual order of a module's members, but for its definitions, which come after these. */
  private static final List<String> ORDER =
      List.of("in Port", "out Port", "shared Port", "use Use", "Period", "InitialState");

  private final SourceFile module;
  private final SourceText source;
  private final List<Lexeme> tokens;

  MemberPlaces(Draft draft) {
    module = draft.module;
    source = draft.source;
    tokens =
        Tokens.of(source.text).stream()
            .filter(token -> !token.isHidden() && !token.text().isEmpty())
            .toList();
  }

  /** Lines after the first are indented like it. */
  String indented(String text, String indent) {
    return String.join(source.lineEnd + indent, text.lines().toList());
  }

  TextEdit inState(StateDefinition state, String text) {
    int before =
        state.getSwitches().isEmpty()
            ? Syntax.span(state).end() - 1
            : Syntax.span(state.getSwitches().get(0)).offset();
    String indent = source.indent(before) + (state.getSwitches().isEmpty() ? "  " : "");
    return after(source.tokenBefore(before).end(), indent, text);
  }

  /** After the last member that usually comes no later, and before the states. */
  TextEdit inModule(String heading, EClass kind, String text) {
    int limit =
        module.getStates().isEmpty()
            ? source.text.length()
            : Syntax.span(module.getStates().get(0)).offset();
    int end =
        body().stream()
            .filter(other -> rank(Member.heading(other), other.eClass()) <= rank(heading, kind))
            .mapToInt(other -> withComma(Syntax.span(other).end()))
            .filter(other -> other <= limit)
            .max()
            .orElse(brace().map(Lexeme::end).orElse(endOfHeading()));
    return after(end, indent(), (heading.equals("in ") ? "in  " : heading) + text);
  }

  /** After the last state, with a blank line between. */
  TextEdit afterStates(String text) {
    int end =
        (module.getStates().isEmpty() ? body() : module.getStates())
            .stream()
                .mapToInt(other -> withComma(Syntax.span(other).end()))
                .max()
                .orElse(brace().map(Lexeme::end).orElse(endOfHeading()));
    TextEdit edit = after(end, indent(), text);
    return TextEdit.insert(
        edit.offset(), source.lineEnd + edit.text().replaceAll("(?m)^[ \\t]+(?=\\R)", ""));
  }

  private static int rank(String heading, EClass kind) {
    int known = ORDER.indexOf(heading + kind.getName());
    return known >= 0 ? known : ORDER.size() + (kind == FrpPackage.Literals.BOARD_BLOCK ? 1 : 0);
  }

  /** Without braces, a list of devices would run on into the module's own ports. */
  List<TextEdit> device(boolean input, String text) {
    List<Port> list = input ? module.getInputDevices() : module.getOutputDevices();
    List<TextEdit> edits = new ArrayList<>();
    String listed = (input ? "in " : "out ") + text;
    if (!list.isEmpty()) {
      Span last = Syntax.span(list.get(list.size() - 1));
      int end = withComma(last.end());
      if (source.endsLine(end) && !source.text.substring(end, source.lineFinish(end)).isBlank()) {
        String lead = source.text.substring(0, last.offset()).replaceFirst("(?s).*[\\r\\n]", "");
        edits.add(TextEdit.insert(end, end == last.end() ? "," : ""));
        edits.add(after(end, lead.replaceAll("\\S", " "), text));
      } else {
        edits.add(TextEdit.insert(last.end(), ", " + text));
      }
    } else if (input && !module.getOutputDevices().isEmpty()) {
      int out = source.tokenBefore(Syntax.span(module.getOutputDevices().get(0)).offset()).offset();
      edits.add(
          TextEdit.insert(
              out, listed + (source.startsLine(out) ? source.lineEnd + source.indent(out) : " ")));
    } else {
      boolean with =
          source.tokenBefore(endOfHeading()).is("with") || !Ports.given(module).isEmpty();
      edits.add(TextEdit.insert(endOfHeading(), (with ? " " : " with ") + listed));
    }
    if (brace().isEmpty() && Ports.given(module).isEmpty()) {
      edits.add(TextEdit.insert(endOfHeading(), " {"));
      edits.add(after(tokens.get(tokens.size() - 1).end(), "", "}"));
    }
    return edits;
  }

  /** With its comma, or with the keyword of a list that it is alone in. */
  TextEdit removal(EObject element) {
    Span span = Syntax.span(element);
    List<?> siblings = (List<?>) element.eContainer().eGet(element.eContainmentFeature());
    int index = siblings.indexOf(element);
    Lexeme before = source.tokenBefore(span.offset());
    int end = withComma(span.end());
    boolean listed = !Member.heading(element).isEmpty();
    if (!listed || source.startsLine(span.offset()) && before.is(",") && source.endsLine(end)) {
      return cut(span.offset(), end);
    }
    if (index + 1 < siblings.size()) {
      int next = Syntax.span((EObject) siblings.get(index + 1)).offset();
      if (source.tokenBefore(next).end() == end && end > span.end()) {
        return source.replace(span.offset(), next, "");
      }
    }
    if (before.is(",")) {
      return source.replace(before.offset(), span.end(), "");
    }
    boolean lastDevice = Ports.isDevice(element) && Ports.given(module).size() == 1;
    return lastDevice
        ? source.replace(Syntax.nameSpan(module).end(), end, "")
        : cut(before.offset(), end);
  }

  /** With its lines, if it has them to itself. */
  private TextEdit cut(int from, int to) {
    int finish = source.lineFinish(to);
    String rest = source.text.substring(to, finish);
    if (source.startsLine(from) && rest.isBlank()) {
      int start = from - source.indent(from).length();
      start -= source.text.startsWith("\r\n", start - 2) ? 2 : Math.min(start, 1);
      return new TextEdit(start, finish - start, "");
    }
    return new TextEdit(from, finish - rest.stripLeading().length() - from, "");
  }

  /** On a line of its own, after any comment that ends the line. */
  private TextEdit after(int offset, String indent, String text) {
    String line = source.lineEnd + indent + indented(text, indent);
    return source.endsLine(offset)
        ? TextEdit.insert(source.lineFinish(offset), line)
        : TextEdit.insert(offset, line + source.lineEnd + indent);
  }

  private List<EObject> body() {
    return module.eContents().stream()
        .filter(member -> Syntax.span(member).offset() >= endOfHeading())
        .toList();
  }

  private String indent() {
    return body().stream()
        .map(member -> Syntax.span(member).offset())
        .filter(start -> start > source.lineFinish(endOfHeading()))
        .min(Comparator.naturalOrder())
        .map(source::indent)
        .orElse(brace().isPresent() ? "  " : "");
  }

  private int endOfHeading() {
    List<Port> devices = Ports.given(module);
    int end =
        (devices.isEmpty() ? Syntax.nameSpan(module) : Syntax.span(devices.get(devices.size() - 1)))
            .end();
    for (String optional : List.of(";", "with", ",")) {
      end = next(end, optional).map(Lexeme::end).orElse(end);
    }
    return end;
  }

  private Optional<Lexeme> brace() {
    return next(endOfHeading(), "{");
  }

  private int withComma(int end) {
    return next(end, ",").map(Lexeme::end).orElse(end);
  }

  private Optional<Lexeme> next(int offset, String wanted) {
    return tokens.stream()
        .filter(token -> token.offset() >= offset)
        .findFirst()
        .filter(token -> token.is(wanted));
  }
}
