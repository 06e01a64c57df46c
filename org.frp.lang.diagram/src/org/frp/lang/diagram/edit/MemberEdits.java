package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.Tuples;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/** Adds, changes and removes ports, definitions and the other members of a module or a state. */
final class MemberEdits {
  private final Draft draft;

  MemberEdits(Draft draft) {
    this.draft = draft;
  }

  /** What no state can hold goes to the module, wherever it was typed. */
  List<TextEdit> add(String state, TypedMember typed) {
    Steps steps = new Steps(draft);
    if (typed.isPort() || typed.kind() == FrpPackage.Literals.VIRTUAL_DEVICE) {
      typed.names().forEach(this::requireNoPort);
      declare(steps, typed);
    } else if (typed.kind() == FrpPackage.Literals.PERIOD && !draft.module.getPeriods().isEmpty()) {
      steps.then(now -> List.of(replacement(now, now.module.getPeriods().get(0), typed.text())));
    } else if (state != null && typed.isDefinition() && fitsState(typed)) {
      steps.then(now -> List.of(inState(now, now.state(state), typed)));
    } else {
      steps.then(now -> List.of(inModule(now, typed)));
      for (String name : typed.names()) {
        if (!draft.module.getStates().isEmpty() && port(name) != null) {
          steps.then(now -> new PortEdits(now, name).placeholders());
        }
      }
    }
    return steps.edits();
  }

  private static boolean fitsState(TypedMember typed) {
    return List.of(
            FrpPackage.Literals.NODE_DEFINITION,
            FrpPackage.Literals.INSTANCE_DEFINITION,
            FrpPackage.Literals.TASK_NODE_DEFINITION,
            FrpPackage.Literals.CONSTANT_DEFINITION)
        .contains(typed.kind());
  }

  private Port port(String name) {
    return draft.compilation.files().top().symbols().port(name);
  }

  private void requireNoPort(String name) {
    if (port(name) != null) {
      throw new Refusal(draft.module.getName() + " has a port or a device " + name + " already");
    }
  }

  private static void declare(Steps steps, TypedMember typed) {
    steps.then(
        now ->
            typed.isDevice()
                ? new MemberPlaces(now).device(typed.heading().startsWith("in"), typed.text())
                : List.of(inModule(now, typed)));
    for (String name : typed.names()) {
      for (Port driven :
          VirtualDevices.driven(steps.now().compilation.files().top().symbols().port(name))) {
        steps.then(now -> new PortEdits(now, driven.getName()).drivenPlaceholders());
      }
      steps.then(now -> new PortEdits(now, name).decisions());
      steps.then(now -> new PortEdits(now, name).definitions());
    }
  }

  private static TextEdit inModule(Draft draft, TypedMember typed) {
    return new MemberPlaces(draft).inModule(typed.heading(), typed.kind(), typed.text());
  }

  /** A definition of an output takes the place of one that is only a plain value. */
  private static TextEdit inState(Draft draft, StateDefinition state, TypedMember typed) {
    if (typed.kind() == FrpPackage.Literals.NODE_DEFINITION && typed.names().size() == 1) {
      Named node = Body.around(state).node(typed.names().get(0));
      EObject old = node instanceof Port ? Body.around(state).definitionOf(node) : null;
      Map<? extends Named, Expression> values = Tuples.values(old);
      Expression value = old == null ? null : values.get(Body.around(state).binderOf(node));
      String start = Member.NODE + typed.names().get(0);
      String rest =
          typed.text().startsWith(start) ? typed.text().substring(start.length()).strip() : "";
      if (isPlain(value) && rest.startsWith("=") && !rest.contains("\n")) {
        return draft.source.replace(value, rest.substring(1).strip());
      }
      if (isPlain(value) && values.size() == 1) {
        return replacement(draft, old, typed.text());
      }
    }
    return new MemberPlaces(draft).inState(state, typed.text());
  }

  private static boolean isPlain(Expression value) {
    return value instanceof Literal
        || value instanceof Retain
        || value instanceof Reference && Syntax.target(value) instanceof ConstructorDefinition;
  }

  private static TextEdit replacement(Draft draft, EObject old, String text) {
    Span span = Syntax.span(old);
    return draft.source.exchange(
        span.offset(),
        span.end(),
        new MemberPlaces(draft).indented(text, draft.source.indent(span.offset())));
  }

  /** A new name for a port, a constant or a local node goes to all that use it, in any file. */
  Map<Path, List<TextEdit>> set(Member member, String text) {
    EObject old = draft.member(member);
    if (text.strip().equals(Member.source(old))) {
      return Map.of();
    }
    TypedMember typed = TypedMember.of(text);
    boolean sameList = typed.heading().equals(Member.heading(old));
    if (typed.count() > 1 || !sameList && !(typed.isPort() && old instanceof Port)) {
      throw new Refusal("this line cannot become that one; add the new line, and delete this one");
    }
    Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
    Steps steps = new Steps(draft);
    int index = List.copyOf(Member.in(draft.owner(member.state())).keySet()).indexOf(member);
    Optional<Named> renamed = renamed(old, typed);
    if (renamed.isPresent()) {
      edits.putAll(draft.renaming(renamed.get(), typed.names().get(0)));
      steps.then(now -> edits.getOrDefault(draft.document.file(), List.of()));
    }
    if (renamed.isEmpty() || !sameList || !isOnlyRenamed(old, renamed.get(), typed)) {
      EObject current =
          List.copyOf(Member.in(steps.now().owner(member.state())).values()).get(index);
      if (old instanceof Port) {
        setPort(steps, (Port) current, typed, sameList);
      } else {
        steps.then(now -> List.of(replacement(now, current, typed.text())));
      }
    }
    edits.put(draft.document.file(), steps.edits());
    return edits;
  }

  /** Renaming the definition of an output is no rename of the output. */
  private Optional<Named> renamed(EObject old, TypedMember typed) {
    List<? extends Named> names = Member.defined(old);
    if (names.size() != 1 || typed.names().size() != 1 || typed.kind() != old.eClass()) {
      return Optional.empty();
    }
    String name = names.get(0).getName();
    boolean definesPort =
        Member.port(old).isEmpty() && (port(name) != null || port(typed.names().get(0)) != null);
    return name.equals(typed.names().get(0)) || definesPort
        ? Optional.empty()
        : Optional.of(names.get(0));
  }

  /** Then the rename has already brought the rest of it up to date. */
  private static boolean isOnlyRenamed(EObject old, Named named, TypedMember typed) {
    List<String> words = new ArrayList<>(Guard.words(typed.text()));
    int at = words.indexOf(typed.names().get(0));
    if (at >= 0) {
      words.set(at, named.getName());
    }
    return words.equals(Guard.words(Member.written(old)));
  }

  private static void setPort(Steps steps, Port port, TypedMember typed, boolean sameList) {
    String name = port.getName();
    String zero = new PortEdits(steps.now(), name).zero();
    if (sameList) {
      steps.then(now -> List.of(replacement(now, port, typed.text())));
    } else {
      steps.then(
          now -> {
            List<TextEdit> edits = new ArrayList<>(new PortEdits(now, name).annotations());
            edits.add(new MemberPlaces(now).removal(port));
            if (typed.heading().startsWith("in")) {
              edits.addAll(new PortEdits(now, name).placeholders());
            }
            return edits;
          });
      declare(steps, typed);
    }
    steps.then(now -> new PortEdits(now, name).zeros(zero));
  }

  private List<TextEdit> removal(Member member) {
    EObject old = draft.member(member);
    Optional<Port> port = Member.port(old);
    if (port.isPresent()) {
      PortEdits edits = new PortEdits(draft, port.get().getName());
      edits.refuseIfRead();
      return edits.removal();
    }
    return List.of(new MemberPlaces(draft).removal(old));
  }

  /**
   * An output that was defined outside the states, or by a virtual device, is defined in each of
   * them instead.
   */
  static void remove(Steps steps, Member member) {
    EObject old = steps.now().member(member);
    List<String> outputs =
        old instanceof VirtualDevice virtual
            ? VirtualDevices.driven(virtual.getPort()).stream().map(Port::getName).toList()
            : member.state() == null
                    && old instanceof NodeDefinition
                    && !steps.now().module.getStates().isEmpty()
                ? Member.defined(old).stream()
                    .filter(name -> Ports.isOutput(Body.around(old).symbolOf(name)))
                    .map(Named::getName)
                    .toList()
                : List.of();
    steps.then(now -> new MemberEdits(now).removal(member));
    outputs.forEach(name -> steps.then(now -> new PortEdits(now, name).definitions()));
  }
}
