package org.frp.lang.diagram.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.Kind;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;

/** Completes a field as the text editor would, by putting what was typed into the module. */
final class FieldProposals {
  /** Stands for the caret while a text is put in its place. No source can hold it. */
  private static final String CARET = "\0";

  private static final List<String> STARTS =
      List.of(
          "in ${1:name} : Bool",
          "out ${1:name} : Bool",
          "every ${1:10 ms}",
          "in device ${1:name} : Bool",
          "out device ${1:name} : Bool",
          "virtual in ${1:name} : Int = 0",
          "modes ${1:Name} = Off < Standby < usable On",
          "shared ${1:name}(0) : Int",
          "data ${1:NAME} = 0",
          "func ${1:name}(x) = x",
          "type ${1:Name} = First | Second",
          "use ");

  private FieldProposals() {}

  static List<Proposal> inHeading(ChartEdits edits, String typed, int caret) {
    return typed.lastIndexOf('(', caret - 1) < 0
        ? List.of()
        : propose(
            edits,
            typed,
            caret,
            (draft, text) ->
                new MemberPlaces(draft).afterStates("state " + text + " { switch: Retain }"));
  }

  static List<Proposal> inMember(ChartEdits edits, String state, String typed, int caret) {
    String word = typed.substring(0, caret);
    if (word.matches("[\\p{L}\\p{N}_]*")) {
      return caret < typed.length() ? List.of() : starts(edits, state, word);
    }
    return propose(
        edits,
        typed,
        caret,
        (draft, text) -> {
          String member = TypedMember.spelled(text.stripLeading());
          MemberPlaces places = new MemberPlaces(draft);
          return state != null
                  && !member.matches("(?s)(in|out|shared|use|virtual|modes) (?!node|newnode).*")
              ? places.inState(draft.state(state), member)
              : places.inModule("", FrpPackage.Literals.NODE_DEFINITION, member);
        });
  }

  private static List<Proposal> starts(ChartEdits edits, String state, String word) {
    Stream<Proposal> proposals =
        state == null
            ? STARTS.stream()
                .map(
                    start ->
                        new Proposal(start.split(" (\\$|$)")[0], Kind.KEYWORD, "", "", 0, start))
            : edits
                .ask(
                    draft ->
                        Ports.all(draft.module).stream()
                            .filter(port -> !Ports.isInput(port))
                            .map(port -> port.getName())
                            .toList())
                .stream()
                .map(name -> new Proposal(name, Kind.OUTPUT, "", "", 0, name + " = "));
    return proposals.filter(proposal -> proposal.label().startsWith(word)).toList();
  }

  /** Where a transition names its target; for an index of -1, at the start of the switch. */
  static List<Proposal> inSwitch(
      ChartEdits edits, String source, int index, String typed, int caret) {
    return propose(
        edits,
        typed,
        caret,
        (draft, text) -> {
          StateDefinition state = draft.state(source);
          if (state.getSwitches().isEmpty()) {
            throw new Refusal(source + " has no switch:");
          }
          EObject place =
              index < 0
                  ? state.getSwitches().get(0).getValue()
                  : draft.transition(source, index).choice();
          return TextEdit.replace(
              Syntax.span(place), "(if (" + text + ") then Retain else Retain)");
        });
  }

  private static List<Proposal> propose(
      ChartEdits edits, String typed, int caret, BiFunction<Draft, String, TextEdit> placing) {
    String marked = typed.substring(0, caret) + CARET + typed.substring(caret) + closers(typed);
    TextEdit edit = edits.ask(draft -> placing.apply(draft, marked));
    int offset = edit.offset() + edit.text().indexOf(CARET);
    String probe =
        TextEdit.apply(
            edits.document().text(),
            List.of(new TextEdit(edit.offset(), edit.length(), edit.text().replace(CARET, ""))));
    return edits.document().withText(probe).complete(offset).stream()
        .filter(found -> found.offset() >= offset - caret)
        .map(
            found ->
                new Proposal(
                    found.label(),
                    found.kind(),
                    found.detail(),
                    found.documentation(),
                    found.offset() - offset + caret,
                    found.snippet()))
        .toList();
  }

  /** For the brackets that are still open. */
  private static String closers(String typed) {
    Deque<String> open = new ArrayDeque<>();
    for (String word : Guard.words(typed)) {
      if (List.of("(", "[", "{").contains(word)) {
        open.push(word.equals("(") ? ")" : word.equals("[") ? "]" : "}");
      } else if (word.equals(open.peek())) {
        open.pop();
      }
    }
    return String.join("", open);
  }
}
