package org.frp.lang.sirius;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.ide.Location;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.util.UserError;

/**
 * The viewpoint's services behind its tools. Each returns its receiver, which Sirius needs as the
 * next context. Sirius only logs what a service throws, so they tell the user of a refusal.
 */
public final class ChartTools {
  private static final String GUARD = "Take it when (empty for always):";

  public EObject addState(EObject chart) {
    String free =
        ChartEdits.newStateName(Elements.states(chart).stream().map(Elements::name).toList());
    return askAndEdit(chart, "Add State", "Name:", free, name -> edits -> edits.addState(name));
  }

  /** The heading is the name, and any parameters. */
  public EObject renameState(EObject state, String heading) {
    if (heading.strip().equals(Elements.text(state, "label"))) {
      return state;
    }
    return attempt(
        state,
        "Rename State",
        resource ->
            resource.edit(edits -> edits.setHeading(Elements.name(state), heading.strip())));
  }

  /** To the state that was clicked; anywhere else, to the header. */
  public EObject addLine(EObject element) {
    EObject state = new ChartQueries().state(element);
    String name = state == null ? null : Elements.name(state);
    return askAndEdit(
        element,
        "Add Line",
        state == null ? "A port, a constant, the period or a node:" : "A definition:",
        "",
        line -> edits -> edits.addMember(name, line));
  }

  public EObject setLine(EObject row, String line) {
    if (line.equals(Elements.text(row, "source"))) {
      return row;
    }
    return attempt(
        row,
        "Edit Line",
        resource -> resource.edit(edits -> edits.setMember(member(row), line.strip())));
  }

  public EObject deleteLine(EObject row) {
    return edit(row, "Delete Line", edits -> edits.deleteMember(member(row)));
  }

  public EObject deleteState(EObject state) {
    return edit(state, "Delete State", edits -> edits.deleteState(Elements.name(state)));
  }

  public EObject setInitial(EObject state) {
    return edit(state, "Make Initial", edits -> edits.setInitial(Elements.name(state)));
  }

  public EObject addTransition(EObject source, EObject target) {
    return askAndEdit(
        source,
        "Add Transition",
        GUARD,
        "",
        guard -> edits -> edits.addTransition(Elements.name(source), Elements.name(target), guard));
  }

  public EObject retarget(EObject transition, EObject target) {
    return edit(
        transition,
        "Re-target Transition",
        edits ->
            edits.retarget(source(transition), Elements.index(transition), Elements.name(target)));
  }

  public EObject deleteTransition(EObject transition) {
    return edit(
        transition,
        "Delete Transition",
        edits -> edits.deleteTransition(source(transition), Elements.index(transition)));
  }

  public EObject setGuard(EObject transition, String guard) {
    return edit(transition, "Edit Guard", guarding(transition, guard.strip()));
  }

  /** For a transition that has no label to click on. */
  public EObject editGuard(EObject transition) {
    return askAndEdit(
        transition,
        "Edit Guard",
        GUARD,
        Elements.text(transition, "guard"),
        guard -> guarding(transition, guard));
  }

  /** Has a transition tried that many places later. */
  public EObject move(EObject transition, Integer places) {
    int index = Elements.index(transition);
    return edit(
        transition,
        "Change Priority",
        edits -> edits.setPriority(source(transition), index, index + places));
  }

  public EObject switchDevice(EObject row) {
    return edit(row, "Switch Device", edits -> edits.switchDevice(source(row), Elements.name(row)));
  }

  public EObject chooseMode(EObject row) {
    String title = "Choose Mode";
    String device = Elements.name(row);
    String state = source(row);
    return attempt(
        row,
        title,
        resource -> {
          resource.requireEditable();
          resource
              .user
              .choose(
                  title,
                  "The mode that " + state + " asks of " + device + ":",
                  List.of(Elements.text(row, "modes").split(" ")),
                  Elements.text(row, "mode"))
              .ifPresent(
                  mode -> resource.edit(inOneFile(edits -> edits.setMode(state, device, mode))));
        });
  }

  public EObject showText(EObject element) {
    ChartResource resource = ChartResource.of(element);
    Location place =
        Places.link(element).orElseGet(() -> new Location(resource.file(), Places.of(element)));
    resource.user.reveal(place.file(), place.span());
    return element;
  }

  /** Lays out the diagram that holds one of Sirius's views. */
  public EObject arrange(EObject element, EObject view) {
    return attempt(element, "Arrange", resource -> new Arrangement(view).placeAll());
  }

  /** The same, but the states stay where they are. */
  public EObject reroute(EObject element, EObject view) {
    return attempt(
        element, "Re-route Transitions", resource -> new Arrangement(view).placeArrows());
  }

  /** Brings the initial marker to a state, unless making that the initial one was refused. */
  public EObject placeMarker(EObject state, EObject view) {
    if (Elements.text(state.eContainer(), "initial").equals(Elements.name(state))) {
      new Arrangement(view).placeMarker(state);
    }
    return state;
  }

  /** Sirius calls this in each refresh of a diagram, to ask for the initial marker's element. */
  public EObject refreshing(EObject chart, EObject diagram) {
    DiagramWatcher.refreshing(diagram, chart);
    return chart;
  }

  private static Function<ChartEdits, List<TextEdit>> guarding(EObject transition, String guard) {
    return edits ->
        guard.equals(Elements.text(transition, "guard"))
            ? List.of()
            : edits.setGuard(source(transition), Elements.index(transition), guard);
  }

  private static Member member(EObject row) {
    EObject box = row.eContainer();
    return new Member(
        Elements.is(box, "State") ? Elements.name(box) : null, Elements.text(row, "member"));
  }

  private static Function<ChartEdits, Map<Path, List<TextEdit>>> inOneFile(
      Function<ChartEdits, List<TextEdit>> edit) {
    return edits -> Map.of(edits.document().file(), edit.apply(edits));
  }

  private static String source(EObject part) {
    return Elements.name(part.eContainer());
  }

  /** After a refusal it asks again, with the reason, so that nothing need be typed twice. */
  private static EObject askAndEdit(
      EObject element,
      String title,
      String question,
      String proposal,
      Function<String, Function<ChartEdits, List<TextEdit>>> edit) {
    return attempt(
        element,
        title,
        resource -> {
          resource.requireEditable();
          var answer = resource.user.ask(title, question, proposal);
          while (answer.isPresent()) {
            try {
              resource.edit(inOneFile(edit.apply(answer.get().strip())));
              return;
            } catch (Refusal refusal) {
              if (refusal.place().isPresent()) {
                throw refusal;
              }
              answer =
                  resource.user.ask(title, refusal.getMessage() + "\n\n" + question, answer.get());
            }
          }
        });
  }

  private static EObject edit(
      EObject element, String title, Function<ChartEdits, List<TextEdit>> edit) {
    return attempt(element, title, resource -> resource.edit(inOneFile(edit)));
  }

  private static EObject attempt(EObject element, String title, Consumer<ChartResource> action) {
    ChartResource resource = ChartResource.of(element);
    // Of several selected elements, one may have gone with an earlier one.
    if (resource == null) {
      return element;
    }
    try {
      action.accept(resource);
    } catch (UserError error) {
      if (error instanceof Refusal refusal && refusal.place().isPresent()) {
        resource.user.reveal(resource.file(), refusal.place().get());
      }
      resource.user.refuse(title, error.getMessage());
    }
    return element;
  }
}
