package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;

/** The fixes for a diagnostic, from its code and its data. */
final class QuickFixes {
  private final Document document;
  private final LoadedFile file;
  private final Additions additions;
  private final List<Fix> fixes = new ArrayList<>();

  QuickFixes(Document document) {
    this.document = document;
    file = document.files().top();
    additions = new Additions(document.compilation());
  }

  List<Fix> of(Diagnostic diagnostic) {
    EObject element = document.elementAt(diagnostic.offset());
    List<String> data = diagnostic.data();
    if (element == null) {
      return List.of();
    }
    Body body = Body.around(element);
    String name = data.get(0);
    switch (diagnostic.code()) {
      case Codes.UNDEFINED_NAME -> define(diagnostic, element, name);
      case Codes.MISSING_PERIOD -> add("Add every " + name, additions.period(name));
      case Codes.MISSING_INIT ->
          add("Give " + name + " an initial value", additions.initialValue(body.node(name)));
      case Codes.CYCLE -> breakCycle(body, body.node(name), body.node(data.get(1)));
      case Codes.UNBOUND_OUTPUT ->
          add("Define " + name, additions.output(file.symbols().port(name), body.state()));
      case Codes.DEVICE_OUT_OF_SCOPE ->
          forDevice(data)
              .ifPresent(
                  ways -> fixes.addAll(ways.outOfScope(element instanceof InstanceDefinition)));
      case Codes.MODE_DECIDER -> forDevice(data).ifPresent(ways -> fixes.addAll(ways.undecided()));
      case Codes.NON_EXHAUSTIVE ->
          file.all(Match.class).stream()
              .filter(
                  match ->
                      Syntax.span(match).equals(new Span(diagnostic.offset(), diagnostic.length())))
              .forEach(match -> add("Add an arm for " + name, additions.arm(match, name)));
      default -> {}
    }
    return fixes;
  }

  /** The error may stand outside the state that it is about, so its data name both. */
  private Optional<DeviceFixes> forDevice(List<String> data) {
    Port device = file.symbols().port(data.get(0));
    return file.root().getStates().stream()
        .filter(state -> device != null && data.size() > 1 && data.get(1).equals(state.getName()))
        .findFirst()
        .map(state -> new DeviceFixes(document.compilation(), state, device));
  }

  private void define(Diagnostic diagnostic, EObject element, String name) {
    diagnostic.data().stream()
        .skip(1)
        .forEach(
            nearest ->
                add(
                    "Change to " + nearest,
                    new TextEdit(diagnostic.offset(), diagnostic.length(), nearest)));
    if (element instanceof InitialState
        || element instanceof Reference && Scopes.choosesState(element)) {
      add("Create state " + name, additions.state(name));
    }
    for (Neighbours.Neighbour neighbour : Neighbours.of(document)) {
      if (neighbour.text().contains(name) && neighbour.isMaterial() && defines(neighbour, name)) {
        add("Use " + neighbour.name(), additions.use(neighbour.name()));
      }
    }
  }

  private boolean defines(Neighbours.Neighbour material, String name) {
    return Surroundings.definedNames(
            document.other(material.path(), material.text()).files().top().root())
        .contains(name);
  }

  private void breakCycle(Body body, Named reader, Named read) {
    Definition definition = body.definitionOf(reader);
    if (definition == null || Ports.isDevice(read)) {
      return;
    }
    List<TextEdit> edits = new ArrayList<>();
    Uses.nodes(definition).stream()
        .filter(reference -> reference.getTarget() == read && !reference.isLast())
        .forEach(reference -> edits.add(TextEdit.insert(Syntax.span(reference).end(), "@last")));
    if (InitialValues.providerOf(read) == null) {
      edits.add(additions.initialValue(read));
    }
    add("Read " + read.getName() + "@last", edits.toArray(TextEdit[]::new));
  }

  private void add(String title, TextEdit... edits) {
    if (Arrays.stream(edits).allMatch(Objects::nonNull)) {
      fixes.add(new Fix(title, List.of(edits)));
    }
  }
}
