package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.Part;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;

/**
 * The edits of one version of a module's charts. Each gives edits of that version's text, by file
 * where a rename may reach others, or throws a {@link Refusal}. A transition is known by its source
 * and its index there.
 */
public final class ChartEdits {
  private final Document document;
  private final Trials trials;

  public ChartEdits(Document document) {
    this(document, List.of(document.file()));
  }

  /** A rename reaches the programs of {@code project}, and the scenarios among them. */
  public ChartEdits(Document document, Collection<Path> project) {
    this(document, new Trials(project, false, new AtomicReference<>()));
  }

  private ChartEdits(Document document, Trials trials) {
    this.document = document;
    this.trials = trials;
  }

  /** Makes edits that bring errors too, other than in the syntax. */
  public ChartEdits despiteErrors() {
    return new ChartEdits(document, trials.lenient());
  }

  public Document document() {
    return document;
  }

  /** The text after an edit, which its trial has usually compiled already. */
  public Document after(List<TextEdit> edits) {
    return trials.of(document, edits);
  }

  /** What to offer as the name of a state beside those that are taken. */
  public static String newStateName(List<String> taken) {
    return IntStream.iterate(taken.size() + 1, n -> n + 1)
        .mapToObj(n -> "State" + n)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** With a definition of every output and shared node. The name may have parameters after it. */
  public List<TextEdit> addState(String heading) {
    return edit(draft -> new HeadingEdits(draft).add(heading));
  }

  /** Its name and its parameters, such as {@code Lit(since : Int)}. */
  public Map<Path, List<TextEdit>> setHeading(String state, String heading) {
    return ask(draft -> new HeadingEdits(draft).setHeading(state, heading));
  }

  /**
   * A port, a device, a definition or the period, as a chart shows it: {@code out device fan :
   * Bool}, {@code fan = True}, {@code every 10 ms}. A new output is defined in every state.
   *
   * @param state null for outside the states
   */
  public List<TextEdit> addMember(String state, String text) {
    return edit(draft -> new MemberEdits(draft).add(state, TypedMember.of(text)));
  }

  /** From {@link Chart.Row#whole} to another text. */
  public Map<Path, List<TextEdit>> setMember(Member member, String text) {
    return ask(draft -> new MemberEdits(draft).set(member, text));
  }

  /** A port takes its wire along, and an output its definitions. */
  public List<TextEdit> deleteMember(Member member) {
    return delete(List.of(), List.of(), List.of(member));
  }

  /** In one step, which is judged as a whole. */
  public List<TextEdit> delete(List<String> states, List<Part> transitions, List<Member> members) {
    return edit(
        draft -> {
          Steps steps = new Steps(draft);
          transitions.stream()
              .filter(part -> !states.contains(part.box()))
              .sorted(Comparator.comparingInt(Part::arrow).reversed())
              .forEach(
                  part ->
                      steps.then(now -> new TransitionEdits(now).delete(part.box(), part.arrow())));
          states.forEach(state -> steps.then(now -> new StateEdits(now).delete(state)));
          // A port may take definitions along, so it comes after them.
          members.stream()
              .distinct()
              .filter(member -> member.state() == null || !states.contains(member.state()))
              .sorted(Comparator.comparing(member -> Member.port(draft.member(member)).isPresent()))
              .forEach(member -> MemberEdits.remove(steps, member));
          return steps.edits();
        });
  }

  /** The text of some states, for the clipboard. */
  public String copy(List<String> states) {
    return ask(draft -> new StateCopies(draft).copy(states));
  }

  /** A name that is taken gets a number. */
  public List<TextEdit> paste(String states) {
    return edit(draft -> new StateCopies(draft.withStates()).paste(states));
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

  /** What a transition passes to its target, with commas between. */
  public List<TextEdit> setArguments(String source, int index, String arguments) {
    return edit(draft -> new TransitionEdits(draft).setArguments(source, index, arguments));
  }

  /** Moves a transition to another index; 0 is tried first. */
  public List<TextEdit> setPriority(String source, int index, int newIndex) {
    return edit(draft -> new PriorityEdits(draft).move(source, index, newIndex));
  }

  /** An output device gains or loses its definition with it. */
  public List<TextEdit> setDevice(String state, String device, boolean on) {
    return edit(draft -> new DeviceEdits(draft, draft.state(state), device).set(on));
  }

  /** An output has a definition in the usable modes only. */
  public List<TextEdit> setMode(String state, String device, String mode) {
    return edit(draft -> new DeviceEdits(draft, draft.state(state), device).setMode(mode));
  }

  /** From on to off and back; with modes, to the next that the state can take. */
  public List<TextEdit> switchDevice(String state, String device) {
    return edit(draft -> new DeviceEdits(draft, draft.state(state), device).turn());
  }

  <T> T ask(Function<Draft, T> question) {
    return document.inspect(
        compilation -> question.apply(new Draft(document, compilation, trials)));
  }

  private List<TextEdit> edit(Function<Draft, List<TextEdit>> change) {
    return ask(change).stream()
        .filter(edit -> edit.length() > 0 || !edit.text().isEmpty())
        .sorted(Comparator.comparingInt(TextEdit::offset))
        .toList();
  }
}
