package org.frp.lang.diagram.edit;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.analysis.Transition;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.Part;
import org.frp.lang.frp.Call;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;

/** The fields of a chart. {@code opened} are the edits of the text that the chart shows. */
public final class Fields {
  private static final Pattern VALUE = Pattern.compile("(?s)[^=]*(?<![:<>!])=\\s*(.*)");
  private static final Pattern NAME =
      Pattern.compile("(?:in|out|shared|data|node)(?: device)? ([\\p{L}\\p{N}_]+).*|every (.*)");

  private Fields() {}

  public static Field newState(Chart chart) {
    String name = ChartEdits.newStateName(chart.boxNames());
    return new Field(
        name,
        new Span(0, name.length()),
        "The state's name, and any parameters in parentheses",
        (edits, typed) ->
            outcome(
                edits, edits.addState(typed.strip()), Part.of(HeadingEdits.nameOf(typed.strip()))),
        FieldProposals::inHeading);
  }

  public static Field heading(Chart.Box state) {
    return new Field(
        state.title(),
        new Span(0, state.name().length()),
        "The state's name, and any parameters in parentheses",
        (edits, typed) -> {
          String now = edits.ask(draft -> HeadingEdits.parameters(draft.state(state.name())));
          if (!state.title().equals(state.name() + now)) {
            throw new Refusal("the parameters have been changed in the text meanwhile");
          }
          return new Field.Outcome(
              edits.setHeading(state.name(), typed.strip()),
              Part.of(HeadingEdits.nameOf(typed.strip())));
        },
        FieldProposals::inHeading);
  }

  /** In a state, or with null outside the states. The name in {@code start} is selected. */
  public static Field newMember(String state, String start) {
    return new Field(
        start,
        selection(start, NAME),
        state == null
            ? "Such as: in button : Bool, out lamp : Bool, every 10 ms, WAIT = 3 s"
            : "A definition in " + state + ", such as: lamp = True",
        (edits, typed) -> outcome(edits, edits.addMember(state, typed), null),
        (edits, typed, caret) -> FieldProposals.inMember(edits, state, typed, caret));
  }

  /** It is not overwritten if it has been changed in the text meanwhile. */
  public static Field member(ChartEdits opened, Member member) {
    String text = opened.ask(draft -> Member.source(draft.member(member)));
    return new Field(
        text,
        VALUE.matcher(text).matches() ? selection(text, VALUE) : selection(text, NAME),
        "Shift+Enter starts a new line",
        (edits, typed) -> {
          if (!typed.equals(text)
              && !edits.ask(draft -> Member.source(draft.member(member))).equals(text)) {
            throw new Refusal("this line has been changed in the text meanwhile");
          }
          return new Field.Outcome(
              typed.equals(text) ? Map.of() : edits.setMember(member, typed), null);
        },
        (edits, typed, caret) -> FieldProposals.inMember(edits, member.state(), typed, caret));
  }

  public static Field newTransition(String source, String target) {
    return new Field(
        "",
        new Span(0, 0),
        "When " + source + " goes to " + target + ", such as after(3 s); nothing for always",
        (edits, typed) -> {
          List<TextEdit> made = edits.addTransition(source, target, typed);
          long earlier =
              edits.ask(
                  draft ->
                      draft.transitions(draft.state(source)).stream()
                          .filter(old -> Syntax.span(old.choice()).end() <= made.get(0).offset())
                          .count());
          return outcome(edits, made, Part.of(source, (int) earlier));
        },
        (edits, typed, caret) -> FieldProposals.inSwitch(edits, source, -1, typed, caret));
  }

  public static Field guard(ChartEdits opened, Chart.Arrow arrow) {
    Anchor anchor = Anchor.of(opened, arrow);
    return new Field(
        arrow.guard(),
        new Span(0, arrow.guard().length()),
        "When " + arrow.source() + " goes to " + arrow.target() + "; nothing for always",
        (edits, typed) -> {
          int index = anchor.index(edits);
          return outcome(
              edits, edits.setGuard(arrow.source(), index, typed), Part.of(arrow.source(), index));
        },
        anchor::proposals);
  }

  public static Field arguments(ChartEdits opened, Chart chart, Chart.Arrow arrow) {
    Anchor anchor = Anchor.of(opened, arrow);
    String text =
        opened.ask(
            draft ->
                draft.transition(arrow.source(), arrow.index()).choice() instanceof Call call
                    ? Syntax.arguments(call).stream()
                        .map(Syntax::text)
                        .collect(Collectors.joining(", "))
                    : "");
    return new Field(
        text,
        new Span(0, text.length()),
        "The arguments of " + chart.box(arrow.target()).orElseThrow().title(),
        (edits, typed) -> {
          int index = anchor.index(edits);
          return outcome(
              edits,
              typed.equals(text) ? List.of() : edits.setArguments(arrow.source(), index, typed),
              Part.of(arrow.source(), index));
        },
        anchor::proposals);
  }

  /**
   * Finds a transition again by what it says, since its index may have changed.
   *
   * @param place its place among the {@code twins}, which say the same
   */
  private record Anchor(String source, String says, int place, int twins) {
    static Anchor of(ChartEdits opened, Chart.Arrow arrow) {
      String says = opened.ask(draft -> says(draft.transition(arrow.source(), arrow.index())));
      List<Integer> alike = alike(opened, arrow.source(), says);
      return new Anchor(arrow.source(), says, alike.indexOf(arrow.index()), alike.size());
    }

    private static String says(Transition transition) {
      return transition.guardAfterEarlier() + "\n" + Syntax.text(transition.choice());
    }

    private static List<Integer> alike(ChartEdits edits, String source, String says) {
      return edits.ask(
          draft -> {
            List<Transition> leaving = draft.transitions(draft.state(source));
            return IntStream.range(0, leaving.size())
                .filter(i -> says(leaving.get(i)).equals(says))
                .boxed()
                .toList();
          });
    }

    int index(ChartEdits edits) {
      List<Integer> alike = alike(edits, source, says);
      if (alike.size() != twins) {
        throw new Refusal("this transition has been changed in the text meanwhile");
      }
      return alike.get(place);
    }

    List<Proposal> proposals(ChartEdits edits, String typed, int caret) {
      return FieldProposals.inSwitch(edits, source, index(edits), typed, caret);
    }
  }

  private static Span selection(String text, Pattern pattern) {
    Matcher match = pattern.matcher(text);
    if (!match.matches()) {
      return new Span(0, text.length());
    }
    int group = match.group(1) == null ? 2 : 1;
    return new Span(match.start(group), match.group(group).length());
  }

  private static Field.Outcome outcome(ChartEdits edits, List<TextEdit> own, Part selected) {
    return new Field.Outcome(Map.of(edits.document().file(), own), selected);
  }
}
