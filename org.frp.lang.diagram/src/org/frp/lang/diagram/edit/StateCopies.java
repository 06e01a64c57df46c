package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Member;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.StateTest;
import org.frp.lang.ide.Additions;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;

/** Copies states as their text, and pastes such text. */
final class StateCopies {
  private final Draft draft;

  StateCopies(Draft draft) {
    this.draft = draft;
  }

  String copy(List<String> states) {
    return draft.module.getStates().stream()
        .filter(state -> states.contains(state.getName()))
        .map(Member::written)
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  /** States from another module may name what this one lacks, so errors are let through. */
  List<TextEdit> paste(String copied) {
    String text = copied.stripTrailing().stripIndent().strip();
    String renamed;
    try {
      renamed = TypedMember.parse(text, pasted -> renamed(pasted, text));
    } catch (Refusal noStates) {
      throw new Refusal("the clipboard holds no states");
    }
    Steps steps = new Steps(draft.lenient());
    steps.then(now -> List.of(new MemberPlaces(now).afterStates(renamed)));
    if (draft.module.getInitialStates().isEmpty()) {
      steps.then(
          now ->
              List.of(
                  new Additions(now.compilation)
                      .initialState(now.entry(now.module.getStates().get(0)))));
    }
    for (Port output : Ports.all(draft.module)) {
      if (!draft.compilation.hasErrors()) {
        steps.then(now -> new PortEdits(now, output.getName()).definitions());
      }
    }
    return steps.edits();
  }

  /** Transitions among the copies lead to the copies. */
  private String renamed(SourceFile pasted, String text) {
    if (pasted.getStates().isEmpty() || pasted.eContents().size() > pasted.getStates().size()) {
      throw new Refusal("no states");
    }
    Set<String> present = new HashSet<>();
    draft.module.getStates().forEach(state -> present.add(state.getName()));
    Set<String> taken = new HashSet<>(present);
    pasted.getStates().forEach(state -> taken.add(state.getName()));
    Map<EObject, String> names = new HashMap<>();
    for (StateDefinition state : pasted.getStates()) {
      String name = state.getName();
      if (!present.add(name)) {
        String stem = name.replaceFirst("\\d+$", "");
        for (int n = 2; !taken.add(name); n++) {
          name = stem + n;
        }
        names.put(state, name);
      }
    }
    List<TextEdit> edits = new ArrayList<>();
    for (EObject element : Syntax.all(pasted, EObject.class)) {
      EObject named = element instanceof StateTest test ? test.getState() : Syntax.target(element);
      String name = names.getOrDefault(element, names.get(named));
      if (name != null) {
        Span span = Syntax.nameSpan(element);
        edits.add(new TextEdit(span.offset() - TypedMember.start(), span.length(), name));
      }
    }
    return TextEdit.apply(text, edits);
  }
}
