package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Member;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.Defaults;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;

/** The name of a state, with its parameters. */
final class HeadingEdits {
  private static final Pattern CLOSING = Pattern.compile("(\\s*\\()?(\\s|#.*)*+\\)");

  private final Draft draft;

  HeadingEdits(Draft draft) {
    this.draft = draft;
  }

  /** Adds a state whose name may be followed by parameters. */
  List<TextEdit> add(String heading) {
    String name = nameOf(heading);
    if (name.equals(heading)) {
      return new StateEdits(draft).add(name);
    }
    Steps steps = new Steps(draft).then(now -> new StateEdits(now).add(name));
    setParameters(steps, name, heading);
    return steps.edits();
  }

  Map<Path, List<TextEdit>> setHeading(String state, String heading) {
    String name = nameOf(heading);
    StateDefinition old = draft.state(state);
    Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
    Steps steps = new Steps(draft);
    if (!name.equals(state)) {
      edits.putAll(renaming(state, name));
      steps.then(now -> edits.get(draft.document.file()));
    }
    if (!Guard.words(heading.substring(name.length())).equals(Guard.words(parameters(old)))) {
      setParameters(steps, name, heading);
    }
    edits.put(draft.document.file(), steps.edits());
    return edits;
  }

  Map<Path, List<TextEdit>> renaming(String state, String name) {
    StateDefinition old = draft.state(state);
    if (name.equals(state)) {
      return Map.of();
    }
    new StateEdits(draft).requireFreeName(name);
    return draft.renaming(old, name);
  }

  static String nameOf(String heading) {
    return heading.replaceFirst("(?s)\\s*\\(.*", "");
  }

  static String parameters(StateDefinition state) {
    return state.getParameters().isEmpty()
        ? ""
        : state.getParameters().stream()
            .map(Syntax::text)
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Where the state is entered, arguments that are missing get the plainest values. */
  private static void setParameters(Steps steps, String name, String heading) {
    String typed =
        TypedMember.parse(
            "state " + heading + " { switch: Retain }",
            module -> {
              if (module.eContents().size() != 1 || module.getStates().get(0).getUsage() != null) {
                throw new Refusal("write the name, and any parameters in parentheses");
              }
              return parameters(module.getStates().get(0));
            });
    List<String> before =
        steps.now().state(name).getParameters().stream().map(Parameter::getName).toList();
    steps.then(
        now -> {
          StateDefinition state = now.state(name);
          int from = Syntax.nameSpan(state).end();
          int rest = from;
          if (!state.getParameters().isEmpty()) {
            rest = Syntax.span(state.getParameters().get(before.size() - 1)).end();
          }
          Matcher closing = CLOSING.matcher(now.source.text).region(rest, now.source.text.length());
          return List.of(
              now.source.replace(from, closing.lookingAt() ? closing.end() : rest, typed));
        });
    steps.then(now -> new HeadingEdits(now).entries(now.state(name), before));
  }

  /** An argument follows its parameter's name; or its place, if there are as many as before. */
  private List<TextEdit> entries(StateDefinition state, List<String> before) {
    List<TextEdit> edits = new ArrayList<>();
    for (EObject entry : Syntax.all(draft.module, EObject.class)) {
      if ((entry instanceof Reference || entry instanceof Call) && Syntax.target(entry) == state
          || entry instanceof InitialState initial && initial.getState() == state) {
        List<Expression> old =
            entry instanceof Call call
                ? Syntax.arguments(call)
                : entry instanceof InitialState initial ? initial.getArguments() : List.of();
        List<String> arguments = new ArrayList<>();
        for (Parameter parameter : state.getParameters()) {
          int index = before.indexOf(parameter.getName());
          if (index < 0 && before.size() == state.getParameters().size()) {
            index = arguments.size();
          }
          arguments.add(
              index >= 0 && index < old.size()
                  ? Member.written(old.get(index))
                  : Defaults.zero(parameter, draft.compilation.analysis().types()));
        }
        String list = arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")";
        Span whole = Syntax.span(entry);
        int start =
            entry instanceof InitialState ? Syntax.nameSpan(entry).offset() : whole.offset();
        edits.add(draft.source.exchange(start, whole.end(), state.getName() + list));
      }
    }
    return edits;
  }
}
