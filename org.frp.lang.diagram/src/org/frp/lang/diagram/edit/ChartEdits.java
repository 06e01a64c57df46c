package org.frp.lang.diagram.edit;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;

/**
 * The edits of one version of a switch module's statechart. Each gives edits of that version's
 * text, or throws a {@link Refusal}. A transition is known by its source and its index there.
 */
public final class ChartEdits {
  private final Document document;

  public ChartEdits(Document document) {
    this.document = document;
  }

  /** What to offer as the name of a state beside those that are taken. */
  public static String newStateName(List<String> taken) {
    return IntStream.iterate(taken.size() + 1, n -> n + 1)
        .mapToObj(n -> "State" + n)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** With a definition of every output and shared node. */
  public List<TextEdit> addState(String name) {
    return edit(draft -> new StateEdits(draft).add(name));
  }

  public List<TextEdit> renameState(String state, String name) {
    return edit(draft -> new StateEdits(draft).rename(document, state, name));
  }

  /** With the transitions into it. If it was the initial state, one that it led to takes over. */
  public List<TextEdit> deleteState(String state) {
    return edit(draft -> new StateEdits(draft).delete(state));
  }

  public List<TextEdit> setInitial(String state) {
    return edit(draft -> new StateEdits(draft).setInitial(state));
  }

  /** It gets the lowest priority at which it can be taken. An empty guard means always. */
  public List<TextEdit> addTransition(String source, String target, String guard) {
    return edit(
        draft ->
            new TransitionEdits(draft)
                .add(draft.state(source), draft.state(target), Guard.checked(guard)));
  }

  public List<TextEdit> retarget(String source, int index, String target) {
    return edit(draft -> new TransitionEdits(draft).retarget(source, index, draft.state(target)));
  }

  public List<TextEdit> deleteTransition(String source, int index) {
    return edit(draft -> new TransitionEdits(draft).delete(source, index));
  }

  /** An empty guard means always. */
  public List<TextEdit> setGuard(String source, int index, String guard) {
    return edit(draft -> new GuardEdits(draft).set(source, index, guard));
  }

  /** Moves a transition to another index; 0 is tried first. */
  public List<TextEdit> setPriority(String source, int index, int newIndex) {
    return edit(draft -> new PriorityEdits(draft).move(source, index, newIndex));
  }

  /** An output device gains or loses its definition with it. */
  public List<TextEdit> setDevice(String state, String device, boolean on) {
    return edit(draft -> new DeviceEdits(draft, draft.state(state), device).set(on));
  }

  private List<TextEdit> edit(Function<Draft, List<TextEdit>> change) {
    return document.inspect(compilation -> change.apply(new Draft(document, compilation))).stream()
        .filter(edit -> edit.length() > 0 || !edit.text().isEmpty())
        .sorted(Comparator.comparingInt(TextEdit::offset))
        .toList();
  }
}
