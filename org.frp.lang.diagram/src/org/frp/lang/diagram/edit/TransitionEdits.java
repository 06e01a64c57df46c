package org.frp.lang.diagram.edit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.SourceText;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Syntax;

/** Draws, re-targets and deletes transitions. */
final class TransitionEdits {
  private static final String STAY = "Retain";

  private final Draft draft;
  private final SourceText source;

  TransitionEdits(Draft draft) {
    this.draft = draft;
    source = draft.source;
  }

  List<TextEdit> add(StateDefinition from, StateDefinition to, String guard) {
    if (from.getSwitches().size() != 1) {
      throw new Refusal(from.getName() + " needs exactly one switch:; mend that first", from);
    }
    Expression rest = rest(from.getSwitches().get(0).getValue());
    int offset = Syntax.span(rest).offset();
    if (guard.isEmpty() && !Branches.stays(rest)) {
      throw new Refusal(
          "a transition without a guard would hide others from "
              + from.getName()
              + "; give it one");
    }
    List<TextEdit> edits =
        List.of(
            guard.isEmpty()
                ? source.replace(rest, draft.entry(to))
                : TextEdit.insert(
                    offset,
                    "if " + guard + " then " + draft.entry(to) + gapBeforeElse(offset) + "else "));
    Map<String, List<String>> intended = draft.targets();
    long earlier =
        draft.transitions(from).stream()
            .filter(other -> Syntax.span(other.choice()).offset() < offset)
            .count();
    intended.get(from.getName()).add((int) earlier, to.getName());
    draft.attempt(edits, intended).orElseThrow(() -> Refusal.tangled(from));
    return edits;
  }

  /** What is left of a {@code switch:} after the leading tests that always leave the state. */
  private static Expression rest(Expression value) {
    Expression rest = Syntax.bare(value);
    while (true) {
      if (rest instanceof LocalBlock block) {
        rest = Syntax.bare(block.getResult());
      } else if (rest instanceof Conditional test && StateGraph.alwaysLeaves(test.getWhenTrue())) {
        rest = Syntax.bare(test.getWhenFalse());
      } else {
        return rest;
      }
    }
  }

  /** A chain with a test a line goes on that way. */
  private String gapBeforeElse(int offset) {
    Lexeme previous = source.tokenBefore(offset);
    boolean ownLine =
        source.startsLine(offset) || previous.is("else") && source.startsLine(previous.offset());
    return ownLine ? source.lineEnd + source.indent(offset) : " ";
  }

  List<TextEdit> retarget(String from, int index, StateDefinition to) {
    Transition transition = draft.transition(from, index);
    if (transition.target() == to) {
      return List.of();
    }
    List<TextEdit> edits = List.of(draft.redirect(transition.choice(), transition.target(), to));
    Map<String, List<String>> intended = draft.targets();
    intended.get(from).set(index, to.getName());
    draft.attempt(edits, intended).orElseThrow(() -> Refusal.tangled(transition.source()));
    return edits;
  }

  List<TextEdit> setArguments(String from, int index, String typed) {
    Transition transition = draft.transition(from, index);
    String entry = Guard.checked(transition.target().getName() + "(" + typed.strip() + ")");
    List<TextEdit> edits = List.of(source.replace(transition.choice(), entry));
    draft.attempt(edits, draft.targets()).orElseThrow(() -> Refusal.tangled(transition.source()));
    return edits;
  }

  List<TextEdit> delete(String from, int index) {
    Transition transition = draft.transition(from, index);
    Map<String, List<String>> intended = draft.targets();
    intended.get(from).remove(index);
    return withdrawn(List.of(transition), List.of(), intended)
        .orElseThrow(() -> Refusal.tangled(transition.source()));
  }

  /**
   * Takes transitions out, together with other edits. Where taking their tests out too would
   * disturb the layout of a match, they only stay in their state.
   */
  Optional<List<TextEdit>> withdrawn(
      List<Transition> doomed, List<TextEdit> others, Map<String, List<String>> intended) {
    for (Transition transition : doomed) {
      if (!transition.direct()) {
        throw Refusal.tangled(transition.source());
      }
    }
    List<Conditional> tests =
        doomed.stream()
            .map(Transition::choice)
            .map(Branches::guarding)
            .filter(Objects::nonNull)
            .toList();
    Stream<Function<Expression, TextEdit>> ways =
        Stream.of(choice -> withTest(choice, tests), choice -> source.replace(choice, STAY));
    return ways.map(
            way ->
                Stream.concat(others.stream(), doomed.stream().map(Transition::choice).map(way))
                    .toList())
        .filter(edits -> draft.attempt(edits, intended).isPresent())
        .findFirst();
  }

  private TextEdit withTest(Expression choice, List<Conditional> doomed) {
    Conditional test = Branches.guarding(choice);
    if (test == null) {
      Conditional unless = Branches.unless(choice);
      return source.replace(unless == null ? choice : unless, STAY);
    }
    int from = Syntax.span(test).offset();
    int to = Syntax.span(test.getWhenFalse()).offset();
    Lexeme opening = source.tokenBefore(from);
    Lexeme closing = source.tokenBefore(to);
    // From else to else, a comment at the end of the line keeps a line of its own.
    return opening.is("else")
            && doomed.stream().noneMatch(other -> other == Branches.before(test))
            && source.startsLine(opening.offset())
            && source.startsLine(closing.offset())
        ? source.replace(opening.offset(), closing.offset(), "")
        : source.replace(from, to, "");
  }
}
