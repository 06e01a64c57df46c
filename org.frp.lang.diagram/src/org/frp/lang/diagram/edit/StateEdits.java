package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.Additions;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;

/** Adds and deletes states, and chooses the initial one. */
final class StateEdits {
  private final Draft draft;

  StateEdits(Draft draft) {
    this.draft = draft.withStates();
  }

  List<TextEdit> add(String name) {
    requireFreeName(name);
    List<TextEdit> edits = List.of(new Additions(draft.compilation).state(name));
    Map<String, List<String>> intended = draft.targets();
    // A switch: may name the state already.
    if (!draft.compilation.hasErrors()) {
      intended.put(name, List.of());
      draft
          .attempt(edits, intended)
          .orElseThrow(
              () -> new Refusal("the name " + name + " would change what the module means"));
    }
    return edits;
  }

  List<TextEdit> delete(String name) {
    StateDefinition doomed = draft.state(name);
    List<StateDefinition> others =
        draft.module.getStates().stream().filter(state -> state != doomed).toList();
    if (others.isEmpty()) {
      throw new Refusal(name + " is the only state, and a switchmodule needs one");
    }
    Map<String, List<String>> intended = draft.targets();
    intended.remove(name);
    intended.values().forEach(targets -> targets.removeIf(name::equals));
    List<TextEdit> own = new ArrayList<>(List.of(draft.source.remove(doomed, true)));
    if (StateGraph.initialState(draft.module) == doomed) {
      own.add(
          initial(
              draft.transitions(doomed).stream()
                  .map(Transition::target)
                  .filter(next -> next != doomed)
                  .findFirst()
                  .orElse(others.get(0))));
    }
    List<Transition> entering =
        others.stream()
            .flatMap(state -> draft.transitions(state).stream())
            .filter(transition -> transition.target() == doomed)
            .toList();
    return new TransitionEdits(draft)
        .withdrawn(entering, own, intended)
        .orElseThrow(
            () ->
                entering.isEmpty()
                    ? new Refusal(
                        name + " cannot be taken out safely; delete it in the text", doomed)
                    : Refusal.tangled(entering.get(0).source()));
  }

  List<TextEdit> setInitial(String name) {
    StateDefinition state = draft.state(name);
    if (StateGraph.initialState(draft.module) == state) {
      return List.of();
    }
    List<TextEdit> edits = List.of(initial(state));
    draft
        .attempt(edits, draft.targets())
        .orElseThrow(
            () -> new Refusal("init cannot be rewritten safely; edit it in the text", state));
    return edits;
  }

  private TextEdit initial(StateDefinition state) {
    if (draft.module.getInitialStates().isEmpty()) {
      return new Additions(draft.compilation).initialState(draft.entry(state));
    }
    return draft.redirect(
        draft.module.getInitialStates().get(0), StateGraph.initialState(draft.module), state);
  }

  void requireFreeName(String name) {
    Optional<String> fault = Renaming.faultOfName(name);
    if (fault.isPresent()) {
      throw new Refusal(fault.get());
    }
    if (draft.module.getStates().stream().anyMatch(state -> state.getName().equals(name))) {
      throw new Refusal("there is a state " + name + " already");
    }
  }
}
