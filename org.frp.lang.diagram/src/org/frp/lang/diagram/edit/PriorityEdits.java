package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.frp.lang.analysis.Transition;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.SourceText;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.Words;

/** Reorders the tests of an {@code if … else if} chain. */
final class PriorityEdits {
  private final Draft draft;
  private final SourceText source;

  PriorityEdits(Draft draft) {
    this.draft = draft;
    source = draft.source;
  }

  List<TextEdit> move(String from, int index, int newIndex) {
    StateDefinition state = draft.transition(from, index).source();
    List<Transition> leaving = draft.transitions(state);
    if (newIndex < 0 || newIndex >= leaving.size()) {
      throw new Refusal(
          newIndex < 0
              ? "it is the first transition already"
              : from + " has only " + Words.count(leaving.size(), "transition"));
    }
    if (newIndex == index) {
      return List.of();
    }
    List<Span> places =
        places(chain(leaving.subList(Math.min(index, newIndex), Math.max(index, newIndex) + 1)));
    List<Span> moved = new ArrayList<>(places);
    Collections.rotate(moved, newIndex > index ? -1 : 1);
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      edits.add(
          source.exchange(
              places.get(i).offset(),
              places.get(i).end(),
              source.text.substring(moved.get(i).offset(), moved.get(i).end())));
    }
    Map<String, List<String>> intended = draft.targets();
    intended.get(from).add(newIndex, intended.get(from).remove(index));
    draft.attempt(edits, intended).orElseThrow(() -> Refusal.tangled(state));
    return edits;
  }

  /** The test of each transition; each must be the {@code else} of the one before. */
  private static List<Conditional> chain(List<Transition> transitions) {
    List<Conditional> chain = new ArrayList<>();
    for (Transition transition : transitions) {
      Conditional test = Branches.guarding(transition.choice());
      if (test == null && transition.direct() && transition.guardAfterEarlier().isEmpty()) {
        throw new Refusal(
            "the transition to "
                + transition.target().getName()
                + " has no guard, so it must stay last");
      }
      if (test == null
          || !transition.direct()
          || !chain.isEmpty() && Branches.before(test) != chain.get(chain.size() - 1)) {
        throw Refusal.tangled(transition.source());
      }
      chain.add(test);
    }
    return chain;
  }

  /** From each {@code if} to its target, and on over its comment where each ends a line. */
  private List<Span> places(List<Conditional> chain) {
    boolean wholeLines =
        chain.stream().allMatch(test -> source.endsLine(Syntax.span(test.getWhenTrue()).end()));
    return chain.stream()
        .map(
            test -> {
              int start = Syntax.span(test).offset();
              int end = Syntax.span(test.getWhenTrue()).end();
              return new Span(start, (wholeLines ? source.lineFinish(end) : end) - start);
            })
        .toList();
  }
}
