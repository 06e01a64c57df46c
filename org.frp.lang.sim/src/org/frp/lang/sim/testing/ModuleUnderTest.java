package org.frp.lang.sim.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Variable;
import org.frp.lang.lower.Lowering;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.types.Types;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.Words;

/** The running module that {@code :assert-module} steps and {@code :replace-node} changes. */
final class ModuleUnderTest {
  private final Compilation compilation;
  private final Evaluation evaluation;
  private final Map<Named, Named> replacements = new HashMap<>();
  private final Consumer<Simulator> watcher;
  private Simulator simulator;

  ModuleUnderTest(Compilation compilation, Evaluation evaluation, Consumer<Simulator> watcher) {
    this.watcher = watcher;
    this.compilation = compilation;
    this.evaluation = evaluation;
  }

  /**
   * Runs one iteration. A null input keeps its value; a null output may be anything, or for a
   * device must be off.
   */
  void assertIteration(List<Expression> inputs, List<Expression> outputs) {
    if (simulator == null) {
      simulator =
          new Simulator(
              replacements.isEmpty()
                  ? compilation.checkedProgram()
                  : Lowering.lowerWithClaims(compilation.analysis(), replacements));
    }
    List<Variable> inputPorts = requireOneEach(Ports.inputs(simulator.program()), inputs, "input");
    List<Variable> outputPorts =
        requireOneEach(Ports.outputs(simulator.program()), outputs, "output");
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i) != null) {
        simulator.set(
            inputPorts.get(i), evaluation.evaluate(inputs.get(i), inputPorts.get(i).type()));
      }
    }
    simulator.step();
    // With a node replaced, it is another program that runs.
    if (replacements.isEmpty()) {
      watcher.accept(simulator);
    }
    String differences =
        Stream.concat(
                IntStream.range(0, outputs.size())
                    .mapToObj(i -> difference(outputPorts.get(i), outputs.get(i)))
                    .flatMap(Optional::stream),
                simulator.brokenClaims().stream().map(Claim::breach))
            .collect(Collectors.joining("; "));
    if (!differences.isEmpty()) {
      throw new Failure(
          Failure.ASSERTION, "in iteration " + simulator.iterations() + ", " + differences);
    }
  }

  private Optional<String> difference(Variable port, Expression expected) {
    Optional<Value> actual = simulator.value(port);
    Optional<Value> wanted =
        Optional.ofNullable(expected)
            .map(expression -> evaluation.evaluate(expression, port.type()));
    boolean agrees =
        wanted.isEmpty()
            ? actual.isEmpty() || simulator.program().outputs().contains(port)
            : actual.isPresent() && Evaluation.equal(actual.get(), wanted.get());
    return agrees
        ? Optional.empty()
        : Optional.of(
            port.name()
                + " is "
                + actual.map(Value::toString).orElse("off")
                + ", not "
                + wanted.map(Value::toString).orElse("off"));
  }

  static List<Variable> requireOneEach(List<Variable> ports, List<Expression> values, String noun) {
    if (ports.size() != values.size()) {
      String names =
          ports.isEmpty()
              ? ""
              : ports.stream().map(Variable::name).collect(Collectors.joining(", ", " (", ")"));
      throw new Failure(
          Codes.TYPE_MISMATCH,
          "expected " + Words.count(ports.size(), noun) + names + ", found " + values.size());
    }
    return ports;
  }

  /**
   * From now on one node has the other's value, and the module starts afresh. The codes are
   * Emfrp's.
   */
  void replace(String replacedName, String replacementName) {
    Body body = Body.around(compilation.root());
    Named replaced = body.node(replacedName);
    Named replacement = body.node(replacementName);
    if (replaced == null
        || !(body.definitionOf(replaced) instanceof NodeDefinition
            || body.definitionOf(replaced) instanceof InstanceDefinition)) {
      throw new Failure("replace_node_err1", "the module defines no node " + replacedName);
    }
    if (replacement == null) {
      throw new Failure("replace_node_err2", "the module has no node " + replacementName);
    }
    Types types = compilation.analysis().types();
    if (!types.typeOf(replaced).equals(types.typeOf(replacement))) {
      throw new Failure(
          "replace_node_err3", replacedName + " and " + replacementName + " differ in type");
    }
    if (needs(body, replaced, replacement) || needs(body, replacement, replaced)) {
      throw new Failure(
          "replace_node_err4",
          "one of " + replacedName + " and " + replacementName + " depends on the other");
    }
    if (InitialValues.providerOf(replaced) != null
        && InitialValues.providerOf(replacement) == null) {
      throw new Failure(
          "replace_node_err5",
          replacedName + " has an initial value, and " + replacementName + " has none");
    }
    replacements.put(replaced, replacement);
    simulator = null;
  }

  private boolean needs(Body body, Named reader, Named read) {
    Map<Named, Set<Named>> graph = compilation.analysis().dependencies().of(body);
    return Graphs.<Named>sorted(
            List.of(reader),
            node ->
                replacements.containsKey(node)
                    ? Set.of(replacements.get(node))
                    : graph.getOrDefault(node, Set.of()))
        .contains(read);
  }
}
