package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.Tuples;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Wire;
import org.frp.lang.ide.Additions;
import org.frp.lang.ide.Annotation;
import org.frp.lang.ide.Defaults;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.scoping.VirtualDevices;

/** What must change in the rest of a module when a port or a device comes, changes or goes. */
final class PortEdits {
  private final Draft draft;
  private final Port port;

  PortEdits(Draft draft, String name) {
    this.draft = draft;
    port = draft.compilation.files().top().symbols().port(name);
    if (port == null) {
      throw new Refusal(name + " cannot be declared safely; do it in the text");
    }
  }

  /** Definitions of an output wherever one is missing. */
  List<TextEdit> definitions() {
    if (Ports.isInput(port) || isDefinedIn(draft.module)) {
      return List.of();
    }
    MemberPlaces places = new MemberPlaces(draft);
    String start = Member.NODE + port.getName() + " = ";
    if (draft.module.getKind() != FileKind.SWITCH_MODULE) {
      return List.of(new Additions(draft.compilation).output(port, null));
    }
    String value = Defaults.of(port, draft.compilation.analysis().types());
    return draft.module.getStates().stream()
        .filter(state -> !isDefinedIn(state) && isOn(state))
        .map(state -> places.inState(state, start + value))
        .toList();
  }

  /** For an output device that a state has on, and that nothing defines there. */
  Optional<TextEdit> definitionIn(StateDefinition state) {
    return Ports.isOutput(port) && isOn(state) && !isDefinedIn(state)
        ? Optional.of(new Additions(draft.compilation).output(port, state))
        : Optional.empty();
  }

  /** A device whose modes have no order gets its first in each state where nothing decides. */
  List<TextEdit> decisions() {
    return ModeSets.of(port).stream()
        .flatMap(
            set ->
                draft.module.getStates().stream()
                    .filter(
                        state ->
                            draft
                                .compilation
                                .analysis()
                                .devices()
                                .of(state)
                                .possible(port)
                                .isEmpty())
                    .map(
                        state ->
                            new Annotation(draft.compilation, state)
                                .ask(port, set.getModes().get(0))))
        .toList();
  }

  private boolean isDefinedIn(EObject owner) {
    return Body.around(owner).binderOf(port) != null
        || Ports.isDevice(port)
            && owner instanceof StateDefinition state
            && !draft.compilation.analysis().devices().of(state).definers(port).isEmpty();
  }

  private boolean isOn(StateDefinition state) {
    return !Ports.isDevice(port)
        || draft.compilation.analysis().devices().of(state).power(port) == DeviceUsage.Power.ON;
  }

  /** The value that an output starts with where it has no initial value. */
  String zero() {
    return Defaults.zero(port, draft.compilation.analysis().types());
  }

  /** After a change of type, definitions that had the old plainest value get the new one. */
  List<TextEdit> zeros(String old) {
    return values()
        .filter(node -> !old.equals(zero()) && Syntax.text(node.getValue()).equals(old))
        .map(node -> draft.source.replace(node.getValue(), zero()))
        .toList();
  }

  /** Takes a device out of the annotations of the states. */
  List<TextEdit> annotations() {
    return draft.module.getStates().stream()
        .flatMap(state -> new Annotation(draft.compilation, state).strike(port).stream())
        .toList();
  }

  /** With its wires, its annotations, and those of its definitions that nothing reads. */
  List<TextEdit> removal() {
    MemberPlaces places = new MemberPlaces(draft);
    List<TextEdit> edits = new ArrayList<>(annotations());
    edits.add(places.removal(Ports.isVirtual(port) ? port.eContainer() : port));
    draft.compilation.files().top().all(Wire.class).stream()
        .filter(wire -> wire.getPort() == port)
        .forEach(wire -> edits.add(places.removal(wire)));
    values()
        .map(Map.Entry::getKey)
        .filter(name -> !isRead(name))
        .forEach(name -> edits.addAll(withoutNode(name, places)));
    return edits;
  }

  /** An output that is now defined outside the states loses the placeholders in them. */
  List<TextEdit> placeholders() {
    return placeholders(body -> body.state() != null);
  }

  /** Likewise where a virtual device now drives it. */
  List<TextEdit> drivenPlaceholders() {
    return placeholders(
        body ->
            draft.compilation.analysis().devices().of(body).carriers(port).stream()
                .anyMatch(Ports::isOutput));
  }

  private List<TextEdit> placeholders(Predicate<Body> where) {
    MemberPlaces places = new MemberPlaces(draft);
    return values()
        .filter(node -> where.test(Body.around(node.getKey())))
        .filter(node -> List.of(zero(), "Retain").contains(Syntax.text(node.getValue())))
        .flatMap(node -> withoutNode(node.getKey(), places).stream())
        .toList();
  }

  /** An input cannot go while something reads it, nor an output that is read outside its states. */
  void refuseIfRead() {
    for (Port virtual : Ports.virtual(draft.module)) {
      if (VirtualDevices.standsOn(virtual).contains(port)) {
        throw new Refusal(
            virtual.getName() + " stands on " + port.getName() + "; take that out first", virtual);
      }
    }
    Uses.nodes(draft.module).stream()
        .filter(
            reference ->
                !Ports.isVirtual(port) || !EcoreUtil.isAncestor(port.eContainer(), reference))
        .filter(reference -> reference.getTarget() == port)
        .filter(
            reference ->
                Ports.isInput(port) || Body.around(reference).home(port).binderOf(port) == null)
        .findFirst()
        .ifPresent(
            reference -> {
              throw new Refusal(
                  "line "
                      + LoadedFile.of(port).lineOf(reference)
                      + " reads "
                      + port.getName()
                      + "; take that out first",
                  reference);
            });
  }

  private boolean isRead(NamePattern name) {
    EObject own = definitionOf(name);
    return Uses.nodes(Body.around(name).owner()).stream()
        .anyMatch(reference -> reference.getTarget() == port && definitionOf(reference) != own);
  }

  private static EObject definitionOf(EObject part) {
    return Syntax.enclosing(part, Definition.class);
  }

  private Stream<Map.Entry<NamePattern, Expression>> values() {
    return draft.compilation.files().top().all(NodeDefinition.class).stream()
        .flatMap(node -> Tuples.values(node).entrySet().stream())
        .filter(node -> node.getKey().getName().equals(port.getName()));
  }

  private List<TextEdit> withoutNode(NamePattern name, MemberPlaces places) {
    Map<NamePattern, Expression> all = Tuples.values(definitionOf(name));
    if (all.size() == 1) {
      return List.of(places.removal(definitionOf(name)));
    }
    int index = List.copyOf(all.keySet()).indexOf(name);
    return List.of(
        withoutElement(List.copyOf(all.keySet()), index),
        withoutElement(List.copyOf(all.values()), index));
  }

  private TextEdit withoutElement(List<? extends EObject> tuple, int index) {
    Span own = Syntax.span(tuple.get(index));
    if (tuple.size() == 2) {
      EObject other = tuple.get(1 - index);
      return draft.source.replace(other.eContainer(), Member.written(other));
    }
    return index == 0
        ? draft.source.replace(own.offset(), Syntax.span(tuple.get(1)).offset(), "")
        : draft.source.replace(Syntax.span(tuple.get(index - 1)).end(), own.end(), "");
  }
}
