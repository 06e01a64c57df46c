package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The definitions of a plain module or of a state. Each reads only those made before it. */
final class Body {
  private static final int DELAY_STAGES = 20;

  private final RandomProgram program;
  private final Dice dice;
  private final Expressions expressions;
  private final Names names;
  private final Context context;
  private final List<String> definitions = new ArrayList<>();
  private final List<Term> delegated = new ArrayList<>();
  private Scope scope;
  private Scope constants;

  /**
   * What the instances in a body may be given.
   *
   * @param sensors the input devices that are in scope
   * @param actuators the output devices that this body is to define
   * @param mayLeaveOff whether an instance need not define those in each of its states
   * @param depth how much deeper instances may nest
   */
  record Context(
      List<Term> sensors,
      List<Term> actuators,
      boolean mayLeaveOff,
      boolean hasResources,
      int depth) {}

  /** {@code constants} is what initial values may read. */
  Body(RandomProgram program, Names names, Scope scope, Scope constants, Context context) {
    this.program = program;
    this.dice = program.dice();
    this.expressions = program.expressions();
    this.names = names;
    this.scope = scope.with(context.sensors());
    this.constants = constants;
    this.context = context;
  }

  Scope scope() {
    return scope;
  }

  /**
   * Defines the given nodes, the actuators, and some nodes of its own.
   *
   * @param remembered those of {@code required} that have an initial value already
   * @param witness an {@code Int} output that is to depend on most of what is in scope
   */
  String define(List<Term> required, List<Term> remembered, Optional<Term> witness, int mostOwn) {
    if (dice.percent(15)) {
      Term constant = names.fresh(program.library().sort());
      definitions.add(
          "data " + constant.declare() + " = " + expressions.of(constant.sort(), constants, 1));
      scope = scope.with(List.of(constant));
      constants = constants.with(List.of(constant));
    }
    List<Term> own = dice.several(0, mostOwn, () -> names.fresh(program.library().sort()));
    List<Term> initialised = dice.subset(own, 60);
    scope = scope.with(initialised.stream().map(Term::last).toList());
    List<Term> order = new ArrayList<>(own);
    required.forEach(
        node -> order.add(dice.percent(70) ? order.size() : dice.below(order.size() + 1), node));
    for (Term node : order) {
      extras();
      if (remembered.contains(node) && dice.percent(12)) {
        pairedNode(node);
      } else {
        node(node, initialised.contains(node), remembered.contains(node));
      }
    }
    witness.ifPresent(this::summarise);
    for (Term actuator : context.actuators()) {
      if (!delegated.contains(actuator)) {
        definitions.add(
            "node " + actuator.text() + " = " + expressions.of(actuator.sort(), scope, 2));
      }
    }
    return String.join("\n", dice.percent(50) ? dice.shuffled(definitions) : definitions) + "\n";
  }

  /** Without it most nodes would be dead, and a fault in them unseen. */
  private void summarise(Term witness) {
    String sum = "0";
    for (Term term : dice.subset(scope.terms(), 70)) {
      boolean isRead = !context.sensors().contains(term) || dice.percent(40);
      if (isRead && !term.text().endsWith("@last")) {
        sum = "(" + sum + " * 31 + " + digest(term) + ")";
      }
    }
    definitions.add("node " + witness.text() + " = " + sum);
  }

  private String digest(Term term) {
    if (term.sort().equals(Sort.INT)) {
      return term.text();
    }
    if (term.sort().isSized()) {
      return "(toInt(%s) + toInt(%1$s %% 101))".formatted(term.text());
    }
    if (term.sort().isArray()) {
      Term element = new Term("_" + term.text().replaceAll("\\W", "") + "e", term.sort().element());
      return "(fold _sum : Int = 0 for %s in %s do _sum * 3 + %s)"
          .formatted(element.text(), term.text(), digest(element));
    }
    if (term.sort().isReal()) {
      return (term.sort().equals(Sort.FLOAT) ? "float" : "double")
          + "ToInt("
          + term.text()
          + " * 64)";
    }
    return term.sort().equals(Sort.BOOL)
        ? "boolToInt(" + term.text() + ")"
        : expressions.arms(term, Scope.EMPTY, inner -> expressions.of(Sort.INT, inner, 1));
  }

  private void extras() {
    if (context.depth() > 0 && dice.percent(22) && program.mayGrow()) {
      instance();
    }
    if (context.hasResources() && program.resources().hasFreeSlot() && dice.percent(30)) {
      tasknode();
    }
    if (dice.percent(8)) {
      patternNode();
    }
    if (dice.percent(15) && !program.library().arrays().isEmpty()) {
      buffer();
    }
    if (dice.percent(12)) {
      Term node = names.fresh(dice.percent(70) ? Sort.BOOL : Sort.INT);
      definitions.add(
          "node %s = %s"
              .formatted(
                  node.declare(), new TimedBlocks(dice, expressions, scope).of(node.sort(), 2)));
      scope = scope.with(List.of(node));
    }
    if (dice.percent(1)) {
      delayLine();
    }
    if (dice.percent(18)) {
      Term counter = names.fresh(Sort.INT);
      definitions.add(expressions.bounded().counter(counter, scope));
      scope = scope.with(List.of(counter, counter.last()));
    }
  }

  private void node(Term node, boolean initialised, boolean remembered) {
    String value = expressions.of(node.sort(), scope, dice.between(1, 3));
    if ((initialised || remembered) && dice.percent(30)) {
      String condition = expressions.of(Sort.BOOL, scope, 1);
      value = "if %s then %s else %s".formatted(condition, value, dice.word("Retain skip"));
    }
    String initial = initialised ? "init[" + expressions.of(node.sort(), constants, 1) + "] " : "";
    definitions.add("node " + initial + node.declare() + " = " + value);
    scope = scope.with(List.of(node));
  }

  /** A port that shares its definition, and perhaps its initial value, with a private node. */
  private void pairedNode(Term port) {
    Term other = names.fresh(program.library().sort());
    Sort sort = Sort.tuple(List.of(port.sort(), other.sort()));
    String initial = expressions.of(sort, program.library().constants(), 1);
    scope = scope.with(List.of(other.last()));
    definitions.add(
        "node init[%s] (%s, %s) : %s = if %s then %s else Retain"
            .formatted(
                initial,
                port.text(),
                other.text(),
                sort,
                expressions.of(Sort.BOOL, scope, 1),
                expressions.of(sort, scope, 2)));
    scope = scope.with(List.of(port, other));
  }

  private void patternNode() {
    Sort sort = Sort.tuple(dice.several(2, 3, program.library()::sort));
    Patterns.Case pattern = expressions.patterns().irrefutable(sort, names);
    String initial = "";
    if (dice.percent(50)) {
      initial = "init[" + expressions.of(sort, constants, 1) + "] ";
      scope = scope.with(pattern.bound().stream().map(Term::last).toList());
    }
    definitions.add(
        "node %s%s : %s = %s"
            .formatted(initial, pattern.text(), sort, expressions.of(sort, scope, 2)));
    scope = scope.with(pattern.bound());
  }

  /** An array that replaces its last value, and nodes that read the old one and the new. */
  private void buffer() {
    Term array = names.fresh(dice.pick(program.library().arrays()));
    Aggregates aggregates = expressions.aggregates();
    scope = scope.with(List.of(array.last()));
    definitions.add(
        "node init[%s] %s = %s"
            .formatted(
                expressions.of(array.sort(), constants, 1),
                array.declare(),
                aggregates.successor(array.last().text(), array.sort(), scope, dice.below(3))));
    scope = scope.with(List.of(array));
    for (int i = dice.below(3); i > 0; i--) {
      Term reader = names.fresh(array.sort().element());
      Term read = dice.percent(60) ? array.last() : array;
      definitions.add(
          "node %s = %s[%s]"
              .formatted(reader.declare(), read.text(), aggregates.index(array.sort(), scope)));
      scope = scope.with(List.of(reader));
    }
  }

  /** So long that the range analysis gives up before the first value has reached the end. */
  private void delayLine() {
    String value = expressions.bounded().value(scope, 1);
    Term stage = null;
    for (int i = 0; i < DELAY_STAGES; i++) {
      stage = names.fresh(Sort.INT);
      definitions.add("node init[%d] %s = %s".formatted(dice.below(2), stage.text(), value));
      value = stage.last().text();
    }
    scope = scope.with(List.of(stage));
  }

  private void instance() {
    List<Term> available = new ArrayList<>(context.actuators());
    available.removeAll(delegated);
    List<Term> actuators = dice.subset(available, 50);
    delegated.addAll(actuators);
    RandomModule module =
        program.module(
            new Context(
                dice.subset(context.sensors(), 50),
                actuators,
                context.mayLeaveOff(),
                context.hasResources() && dice.percent(50),
                context.depth() - 1));
    List<String> arguments = new ArrayList<>(module.resources());
    arguments.addAll(expressions.arguments(Term.sorts(module.inputs()), scope, 1));
    List<Term> results = module.outputs().stream().map(port -> names.fresh(port.sort())).toList();
    boolean isCall = module.isPlain() && !arguments.isEmpty() && dice.percent(40);
    definitions.add(
        (!isCall
                ? "newnode %s = %s(%s)"
                : results.size() > 1 ? "node (%s) = %s(%s)" : "node %s = %s(%s)")
            .formatted(
                results.stream().map(Term::text).collect(Collectors.joining(", ")),
                module.name(),
                String.join(", ", arguments)));
    scope = scope.with(results);
  }

  private void tasknode() {
    Resources.Slot slot = program.resources().claim();
    List<Term> futures = slot.results().stream().map(Sort::future).map(names::fresh).toList();
    scope = scope.with(futures.stream().map(Term::last).toList());
    definitions.add(
        "tasknode (%s) = %s(%s) trigger %s"
            .formatted(
                Term.declareAll(futures),
                slot.call().name(),
                String.join(", ", expressions.arguments(slot.call().fields(), scope, 1)),
                expressions.of(Sort.BOOL, scope, 1)));
    scope = scope.with(futures);
    for (Term future : futures) {
      // A future is seldom read by chance, so a node of a common type follows it.
      Term progress = names.fresh(Sort.INT);
      definitions.add(
          "node %s = %s of Ready(_) -> 2, Pending -> 1, NotStarted -> 0"
              .formatted(progress.text(), future.text()));
      scope = scope.with(List.of(progress));
    }
  }
}
