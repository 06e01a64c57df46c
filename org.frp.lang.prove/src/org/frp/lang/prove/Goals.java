package org.frp.lang.prove;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.prove.Subject.Kind;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.encode.Hazard;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.util.Spelling;

/** The questions that a program raises. */
final class Goals {
  private final Compilation compilation;
  private final Encoding encoding;
  private final Terms terms;
  private final Map<Variable, Step.Define> definitions = new LinkedHashMap<>();

  Goals(Compilation compilation, Encoding encoding) {
    this.compilation = compilation;
    this.encoding = encoding;
    terms = encoding.terms();
    collect(encoding.program().body().steps());
  }

  private void collect(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Define define) {
        definitions.putIfAbsent(define.target(), define);
      } else if (step instanceof Step.Machine machine) {
        machine.states().forEach(state -> collect(state.body().steps()));
      }
    }
  }

  /**
   * That a {@code Bool} node is true whenever it is computed.
   *
   * @throws UserError if there is no such node
   */
  Goal always(String name) {
    Map<String, Variable> nodes = new LinkedHashMap<>();
    Stream.concat(definitions.keySet().stream(), encoding.program().inputs().stream())
        .forEach(node -> nodes.putIfAbsent(node.qualifiedName(), node));
    Variable node = nodes.get(name);
    Path file = compilation.files().top().path();
    if (node == null) {
      Optional<String> meant =
          nodes.keySet().stream()
              .filter(other -> other.endsWith("." + name))
              .findFirst()
              .or(() -> Spelling.nearest(name, nodes.keySet()));
      throw new Prover.UnknownNode(
          file
              + ": there is no node "
              + name
              + meant.map(other -> "; did you mean " + other + "?").orElse(""));
    }
    if (!node.type().equals(Type.BOOL)) {
      throw new Prover.UnknownNode(
          file + ": " + name + " is of type " + node.type() + "; only a Bool can be always true");
    }
    Origin origin =
        definitions.containsKey(node)
            ? definitions.get(node).origin()
            : encoding.program().origin();
    var subject = new Subject(Kind.PROPERTY, name, fileOf(origin).path(), origin.line());
    return onNode(subject, node, false, encoding.node(node).active());
  }

  List<Goal> claims() {
    List<Goal> goals = new ArrayList<>();
    for (Claim claim : encoding.program().claims().all()) {
      var subject =
          new Subject(Kind.valueOf(claim.kind().name()), claim.name(), claim.file(), claim.line());
      Term applies = encoding.applies(claim);
      goals.add(
          switch (claim.kind()) {
            case PROPERTY, OBLIGATION -> onNode(subject, claim.variable(), false, applies);
            case SITUATION -> onNode(subject, claim.variable(), true, terms.truth(true));
            case ASSUMPTION ->
                new Goal(
                    subject,
                    applies,
                    terms.truth(true),
                    List.of(claim.variable()),
                    simulator -> true,
                    List.of());
          });
    }
    return goals;
  }

  private Goal onNode(Subject subject, Variable node, boolean value, Term premise) {
    return new Goal(
        subject,
        encoding.is(node, value),
        premise,
        List.of(node),
        simulator -> simulator.value(node).equals(Optional.of(Value.of(value))),
        shown(node));
  }

  /** One goal for each definition in the text, and each way in which it may go wrong. */
  List<Goal> hazards() {
    Map<Subject, List<Hazard>> groups = new LinkedHashMap<>();
    encoding
        .hazards()
        .forEach(
            hazard ->
                groups.computeIfAbsent(subjectOf(hazard), key -> new ArrayList<>()).add(hazard));
    List<Goal> goals = new ArrayList<>();
    groups.forEach(
        (subject, group) -> {
          List<Variable> nodes =
              group.stream()
                  .map(hazard -> hazard.site().node())
                  .filter(Objects::nonNull)
                  .distinct()
                  .toList();
          goals.add(
              new Goal(
                  subject,
                  terms.any(group.stream().map(Hazard::happens).toList()),
                  terms.truth(true),
                  nodes,
                  simulator -> true,
                  nodes.isEmpty() ? List.of() : shown(nodes.get(0))));
        });
    return goals;
  }

  Subject subjectOf(Hazard hazard) {
    Kind kind =
        switch (hazard.kind()) {
          case OVERFLOW -> Kind.OVERFLOW;
          case DIVISION_BY_ZERO -> Kind.DIVISION;
          case INDEX_OUT_OF_RANGE -> Kind.INDEX;
          case NOT_FINITE -> Kind.FINITE;
        };
    Origin origin = hazard.site().origin();
    return new Subject(kind, hazard.site().name(), fileOf(origin).path(), origin.line());
  }

  /** A state or a transition of the text is alive if it is in any instance. */
  List<Goal> statesAndTransitions() {
    List<Goal> goals = new ArrayList<>();
    for (LoadedFile file : compilation.files().userFiles()) {
      StateGraph graph = new StateGraph(file.root());
      for (StateDefinition state : graph.states()) {
        List<Encoding.Event> events =
            encoding.events().stream()
                .filter(
                    event ->
                        event.state().name().equals(state.getName())
                            && fileOf(event.state().origin()) == file
                            && event.state().origin().line() == file.lineOf(state))
                .toList();
        if (events.isEmpty()) {
          continue;
        }
        String name = state.getName();
        goals.add(
            onEvents(
                new Subject(Kind.STATE, name, file.path(), file.lineOf(state), name, -1),
                events.stream().filter(event -> event.jump() == null)));
        List<Transition> transitions = graph.transitions(state);
        for (int i = 0; i < transitions.size(); i++) {
          Transition transition = transitions.get(i);
          var subject =
              new Subject(
                  Kind.TRANSITION,
                  name + " → " + transition.target().getName(),
                  file.path(),
                  file.lineOf(transition.choice()),
                  name,
                  i);
          goals.add(onEvents(subject, events.stream().filter(event -> takes(event, transition))));
        }
      }
    }
    return goals;
  }

  /** A state that was held as a value is known only by its name. */
  private static boolean takes(Encoding.Event event, Transition transition) {
    Expr.Goto jump = event.jump();
    return jump != null
        && event.machine().states().get(jump.state()).name().equals(transition.target().getName())
        && (jump.offset() < 0 || jump.offset() == Syntax.span(transition.choice()).offset());
  }

  private Goal onEvents(Subject subject, Stream<Encoding.Event> matching) {
    List<Encoding.Event> events = matching.toList();
    return new Goal(
        subject,
        terms.any(events.stream().map(Encoding.Event::happens).toList()),
        terms.truth(true),
        List.of(),
        simulator -> events.stream().anyMatch(event -> happened(event, simulator)),
        List.of());
  }

  private static boolean happened(Encoding.Event event, Simulator simulator) {
    Step.Machine machine = event.machine();
    return simulator.activeState(machine).orElse(null) == event.state()
        && (event.jump() == null
            || simulator.nextState(machine).orElse(null)
                    == machine.states().get(event.jump().state())
                && simulator.choice(machine) == event.jump().offset());
  }

  /** An origin has only a file's name, which two files may share. */
  private LoadedFile fileOf(Origin origin) {
    List<LoadedFile> named =
        compilation.files().userFiles().stream()
            .filter(file -> file.path().getFileName().toString().equals(origin.file()))
            .toList();
    return named.stream()
        .filter(file -> named.size() == 1 || file.text().contains(origin.text()))
        .findFirst()
        .orElse(compilation.files().top());
  }

  /** What a node reads, seen through the blocks on its line, and then the node. */
  private List<Variable> shown(Variable node) {
    Set<Variable> shown = new LinkedHashSet<>();
    Set<Variable> opened = new HashSet<>(List.of(node));
    Step.Define own = definitions.get(node);
    Deque<Expr> work = new ArrayDeque<>(own == null ? List.of() : List.of(own.value()));
    while (!work.isEmpty()) {
      Expr expression = work.poll();
      work.addAll(expression.parts());
      Variable read =
          expression instanceof Expr.Read now
              ? now.variable()
              : expression instanceof Expr.Last last ? last.variable() : null;
      Step.Define source = definitions.get(read);
      if (source != null
          && source.origin().line() == own.origin().line()
          && source.origin().file().equals(own.origin().file())) {
        if (opened.add(read)) {
          work.add(source.value());
        }
      } else if (read != null && encoding.node(read) != null) {
        shown.add(read);
      }
    }
    shown.add(node);
    return List.copyOf(shown);
  }
}
