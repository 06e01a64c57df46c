package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.diagram.Member;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.Defaults;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.SourceText;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.UserError;

/** A module about to be edited: its parts by name, and the trial that every edit must pass. */
final class Draft {
  final Compilation compilation;
  final SourceFile module;
  final SourceText source;
  final Document document;
  private final Trials trials;

  Draft(Document document, Compilation compilation, Trials trials) {
    this.document = document;
    this.trials = trials;
    this.compilation = compilation;
    module = compilation.root();
    if (!compilation.files().top().syntaxErrors().isEmpty()) {
      throw new Refusal(
          "line " + compilation.diagnostics().get(0).line() + " has a syntax error; mend it first");
    }
    source = new SourceText(compilation.files().top());
  }

  Draft withStates() {
    if (module.getKind() != FileKind.SWITCH_MODULE) {
      throw new Refusal(module.getName() + " is no switchmodule, so it has no states");
    }
    return this;
  }

  /** A state, or for null the module. */
  EObject owner(String state) {
    return state == null ? module : state(state);
  }

  EObject member(Member member) {
    EObject element = Member.in(owner(member.state())).get(member);
    if (element == null) {
      throw new Refusal("that line is no longer in the text");
    }
    return element;
  }

  StateDefinition state(String name) {
    return module.getStates().stream()
        .filter(state -> state.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("there is no state " + name));
  }

  List<Transition> transitions(StateDefinition state) {
    return new StateGraph(module).transitions(state);
  }

  Transition transition(String state, int index) {
    List<Transition> leaving = transitions(state(state));
    if (index < 0 || index >= leaving.size()) {
      throw new Refusal(state + " has no transition " + (index + 1));
    }
    return leaving.get(index);
  }

  /** How to enter a state, with the plainest arguments that compile. */
  String entry(StateDefinition state) {
    return state.getParameters().isEmpty()
        ? state.getName()
        : state.getParameters().stream()
            .map(parameter -> Defaults.zero(parameter, compilation.analysis().types()))
            .collect(Collectors.joining(", ", state.getName() + "(", ")"));
  }

  /** Makes an {@code init} or a transition enter another state, with its arguments if they fit. */
  TextEdit redirect(EObject entry, StateDefinition from, StateDefinition to) {
    Span name = Syntax.nameSpan(entry);
    if (from != null && parameterTypes(from).equals(parameterTypes(to))) {
      return TextEdit.replace(name, to.getName());
    }
    Span span = Syntax.span(entry);
    return source.replace(
        entry instanceof InitialState ? name.offset() : span.offset(), span.end(), entry(to));
  }

  private List<Optional<String>> parameterTypes(StateDefinition state) {
    return state.getParameters().stream().map(compilation.analysis().types()::describe).toList();
  }

  /** For each state, where its transitions lead. An edit changes a copy to say what it intends. */
  Map<String, List<String>> targets() {
    Map<String, List<String>> targets = new HashMap<>();
    StateGraph graph = new StateGraph(module);
    for (StateDefinition state : graph.states()) {
      targets.putIfAbsent(
          state.getName(),
          new ArrayList<>(
              graph.transitions(state).stream().map(next -> next.target().getName()).toList()));
    }
    return targets;
  }

  /**
   * Compiles the edited text, since layout and scopes can give it another meaning than intended.
   *
   * @return empty unless it parses and has the intended transitions
   * @throws Refusal if it has a new error
   */
  Optional<Draft> attempt(List<TextEdit> edits, Map<String, List<String>> intended) {
    Optional<Draft> after = after(edits);
    after.ifPresent(edited -> refuseNewErrors(edited, edits));
    return after.filter(edited -> edited.targets().equals(intended));
  }

  /** Empty unless the edited text parses. Only this thread knows its tree, until the edit ends. */
  Optional<Draft> after(List<TextEdit> edits) {
    Document edited = trials.of(document, edits);
    return edited.inspect(
        after ->
            after.files().top().syntaxErrors().isEmpty()
                ? Optional.of(new Draft(edited, after, trials))
                : Optional.empty());
  }

  /** The same, but its edits may bring errors. */
  Draft lenient() {
    return new Draft(document, compilation, trials.lenient());
  }

  /** The edits of all files that rename something. */
  Map<Path, List<TextEdit>> renaming(Named named, String name) {
    try {
      return document.rename(Syntax.nameSpan(named).offset(), name, trials.project());
    } catch (UserError clash) {
      throw new Refusal(clash.getMessage());
    }
  }

  /** Mending one error can bring out others, so a faulty module is judged by its new text alone. */
  void refuseNewErrors(Draft edited, List<TextEdit> edits) {
    if (trials.isLenient()) {
      return;
    }
    Compilation after = edited.compilation;
    List<String> known = compilation.diagnostics().stream().map(Diagnostic::message).toList();
    for (Diagnostic found : after.diagnostics()) {
      if (found.isError()
          && (!compilation.hasErrors()
              || !known.contains(found.message())
                  && found.file().equals(after.files().top().path())
                  && touches(edits, found))) {
        throw Refusal.newError(found.message());
      }
    }
  }

  private static boolean touches(List<TextEdit> edits, Diagnostic found) {
    int shift = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList()) {
      int start = edit.offset() + shift;
      if (start <= found.offset() + found.length()
          && found.offset() <= start + edit.text().length()) {
        return true;
      }
      shift += edit.text().length() - edit.length();
    }
    return false;
  }
}
