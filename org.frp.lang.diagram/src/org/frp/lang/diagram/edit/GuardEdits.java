package org.frp.lang.diagram.edit;

import java.util.List;
import java.util.Optional;
import org.frp.lang.analysis.Transition;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.ide.SourceText;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;

/**
 * Changes a transition's guard. Tests that it shares with others, and patterns, must stay as the
 * start of the guard; the rest is its own {@code if}.
 */
final class GuardEdits {
  private final Draft draft;
  private final SourceText source;

  GuardEdits(Draft draft) {
    this.draft = draft;
    source = draft.source;
  }

  List<TextEdit> set(String from, int index, String typed) {
    Transition transition = draft.transition(from, index);
    if (Guard.words(typed).equals(Guard.words(transition.guardAfterEarlier()))) {
      return List.of();
    }
    if (!transition.direct()) {
      throw Refusal.tangled(transition.source());
    }
    Expression choice = transition.choice();
    Conditional test =
        Branches.guarding(choice) != null ? Branches.guarding(choice) : Branches.unless(choice);
    List<Transition.Condition> shared =
        transition.conditions().stream()
            .filter(
                condition ->
                    !condition.byPriority()
                        && (test == null || condition.element() != test.getCondition()))
            .toList();
    String own =
        Guard.checked(
            ownPart(typed, shared).orElseThrow(() -> Refusal.tangled(transition.source())));
    List<TextEdit> edits = own.isEmpty() ? unguard(choice, test) : guard(choice, test, own);
    // After a shared test, "a && b || c" would mean "a && (b || c)".
    draft
        .attempt(edits, draft.targets())
        .filter(
            after ->
                shared.isEmpty()
                    || Guard.words(after.transition(from, index).guardAfterEarlier())
                        .equals(Guard.words(typed)))
        .orElseThrow(() -> Refusal.tangled(transition.source()));
    return edits;
  }

  private static Optional<String> ownPart(String typed, List<Transition.Condition> shared) {
    String rest = typed.strip();
    for (Transition.Condition condition : shared) {
      String enclosed = "(" + condition.text() + ")";
      String start = rest.startsWith(enclosed) ? enclosed : condition.text();
      if (!rest.startsWith(start)) {
        return Optional.empty();
      }
      rest = rest.substring(start.length()).strip();
      if (!rest.isEmpty() && !rest.startsWith("&&")) {
        return Optional.empty();
      }
      rest = rest.replaceFirst("&&", "").strip();
    }
    return Optional.of(rest);
  }

  private List<TextEdit> guard(Expression choice, Conditional test, String guard) {
    Span span = Syntax.span(choice);
    if (test == null) {
      return List.of(
          TextEdit.insert(span.offset(), "if " + guard + " then "),
          TextEdit.insert(span.end(), " else Retain"));
    }
    TextEdit condition = replaceCondition(test, guard);
    if (test == Branches.guarding(choice)) {
      return List.of(condition);
    }
    Span stay = Syntax.span(Syntax.bare(test.getWhenTrue()));
    return List.of(
        condition, TextEdit.replace(stay, textOf(span)), TextEdit.replace(span, textOf(stay)));
  }

  /** The user's parentheses around the condition stay. */
  private TextEdit replaceCondition(Conditional test, String guard) {
    Expression condition = Syntax.bare(test.getCondition());
    int start = Syntax.span(condition).offset();
    boolean glued = source.tokenBefore(start).is("if") && source.tokenBefore(start).end() == start;
    int end = Syntax.span(condition).end();
    return source.replace(
        condition, (glued ? " " : "") + guard + (source.text.startsWith("then", end) ? " " : ""));
  }

  private List<TextEdit> unguard(Expression choice, Conditional test) {
    if (test == null) {
      return List.of();
    }
    if (test == Branches.guarding(choice) && !Branches.stays(test.getWhenFalse())) {
      throw new Refusal("without a guard, this transition would hide those after it");
    }
    Span whole = Syntax.span(test);
    Span kept = Syntax.span(choice);
    TextEdit tail = source.replace(kept.end(), whole.end(), "");
    return List.of(
        source.replace(whole.offset(), kept.offset(), ""),
        tail.text().isEmpty()
            ? tail
            : new TextEdit(tail.offset(), tail.length(), " " + tail.text().stripLeading()));
  }

  private String textOf(Span span) {
    return source.text.substring(span.offset(), span.end());
  }
}
