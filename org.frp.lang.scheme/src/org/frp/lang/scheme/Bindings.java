package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.List;

/** Expands the {@code let} family and {@code do}. */
final class Bindings {
  private final Expander expander;
  private final Definitions definitions;
  private final Forms forms;

  Bindings(Expander expander, Definitions definitions, Forms forms) {
    this.expander = expander;
    this.definitions = definitions;
    this.forms = forms;
  }

  Node let(Datum.Form form, Scope outer) {
    if (form.get(1) instanceof Datum.Symbol) {
      return named(form, outer);
    }
    List<Datum.Form> pairs = pairs(form.get(1), 2);
    List<Node> values = values(pairs, outer);
    Scope scope = outer.inner();
    List<Variable> variables = bind(pairs, scope);
    for (int i = 0; i < pairs.size(); i++) {
      variables.get(i).lambda = values.get(i) instanceof Node.Lambda lambda ? lambda : null;
    }
    return new Node.Let(variables, values, definitions.body(form.from(2), scope, form.position()));
  }

  Node sequential(Datum.Form form, Scope outer) {
    List<Node> steps = new ArrayList<>();
    Scope scope = outer;
    for (Datum.Form pair : pairs(form.get(1), 2)) {
      Node value = expander.expand(pair.get(1), scope);
      scope = scope.inner();
      Variable variable = scope.bind(pair.get(0));
      variable.lambda = value instanceof Node.Lambda lambda ? lambda : null;
      steps.add(new Node.Define(variable, value));
    }
    steps.add(definitions.body(form.from(2), scope, form.position()));
    return new Node.Block(steps);
  }

  Node recursive(Datum.Form form, Scope outer) {
    List<Datum.Form> pairs = pairs(form.get(1), 2);
    Scope scope = outer.inner();
    List<Variable> variables =
        pairs.stream().map(pair -> Definitions.declare(pair.get(0), scope)).toList();
    List<Node> steps = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Variable variable = variables.get(i);
      steps.add(new Node.Define(variable, definitions.value(pairs.get(i).get(1), variable, scope)));
    }
    steps.add(definitions.body(form.from(2), scope, form.position()));
    return new Node.Block(steps);
  }

  Node iterate(Datum.Form form, Scope outer) {
    List<Datum.Form> pairs = pairs(form.get(1), 3);
    Datum.Form exit = Forms.list(form.get(2), 1, "(test result ...)");
    List<Node> values = values(pairs, outer);
    Scope scope = outer.inner();
    List<Variable> variables = bind(pairs, scope);
    List<Node> next =
        pairs.stream()
            .map(pair -> expander.expand(pair.get(pair.size() == 3 ? 2 : 0), scope))
            .toList();
    Node test = expander.expand(exit.get(0), scope);
    Node result = forms.sequence(exit.from(1), scope);
    Variable name = new Variable("do", false);
    List<Node> steps = expander.expandAll(form.from(3), scope);
    steps.add(new Node.Call(Node.reference(name, form.position()), next, form.position()));
    Node body = new Node.If(test, result, new Node.Block(steps));
    return new Node.Loop(name, new Node.Let(variables, values, body));
  }

  private Node named(Datum.Form form, Scope outer) {
    if (form.size() < 4) {
      throw CompileError.syntax(form.position(), "write (let name ((name value) ...) body ...)");
    }
    List<Datum.Form> pairs = pairs(form.get(2), 2);
    List<Node> values = values(pairs, outer);
    Scope around = outer.inner();
    Variable name = around.bind(form.get(1));
    Scope scope = around.inner();
    List<Variable> variables = bind(pairs, scope);
    Node body = definitions.body(form.from(3), scope, form.position());
    name.lambda = new Node.Lambda(variables, false, body, form.position());
    if (!name.isAssigned && tailCalls(name, body) == name.references) {
      return new Node.Loop(name, new Node.Let(variables, values, body));
    }
    Node start = new Node.Call(Node.reference(name, form.position()), values, form.position());
    return new Node.Block(List.of(new Node.Define(name, name.lambda), start));
  }

  /** How many of the tail positions of {@code node} call {@code name}. */
  private static int tailCalls(Variable name, Node node) {
    if (node instanceof Node.Call call) {
      return call.operator() instanceof Node.Reference callee && callee.variable() == name ? 1 : 0;
    } else if (node instanceof Node.If branch) {
      return tailCalls(name, branch.then()) + tailCalls(name, branch.otherwise());
    } else if (node instanceof Node.Or or) {
      return tailCalls(name, or.second());
    } else if (node instanceof Node.Block block && !block.steps().isEmpty()) {
      return tailCalls(name, block.steps().get(block.steps().size() - 1));
    } else if (node instanceof Node.Let let) {
      return tailCalls(name, let.body());
    }
    return node instanceof Node.Loop loop ? tailCalls(name, loop.entry()) : 0;
  }

  private static List<Datum.Form> pairs(Datum datum, int longest) {
    String shape = longest == 2 ? "(name value)" : "(name start step)";
    List<Datum.Form> pairs = new ArrayList<>();
    for (Datum item : Forms.list(datum, 0, "(" + shape + " ...)").items()) {
      Datum.Form pair = Forms.list(item, 2, shape);
      if (pair.size() > longest) {
        throw CompileError.syntax(pair.position(), "write " + shape + " here");
      }
      pairs.add(pair);
    }
    return pairs;
  }

  private List<Node> values(List<Datum.Form> pairs, Scope scope) {
    return expander.expandAll(pairs.stream().map(pair -> pair.get(1)).toList(), scope);
  }

  private static List<Variable> bind(List<Datum.Form> pairs, Scope scope) {
    return pairs.stream().map(pair -> scope.bind(pair.get(0))).toList();
  }
}
