package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Expands what holds definitions: a file, the body of a procedure, and {@code lambda} itself. */
final class Definitions {
  private static final String SHAPES =
      "write (define name value) or (define (name parameter ...) body ...)";

  private final Expander expander;

  Definitions(Expander expander) {
    this.expander = expander;
  }

  static Datum.Symbol nameOf(Datum.Form definition) {
    Datum target = definition.size() < 3 ? definition : definition.get(1);
    if (target instanceof Datum.Symbol name && definition.size() == 3) {
      return name;
    }
    List<Datum> items = itemsOf(target);
    if (target != definition && !items.isEmpty() && items.get(0) instanceof Datum.Symbol name) {
      return name;
    }
    throw CompileError.syntax(definition.position(), SHAPES);
  }

  /** A file's forms. A name that is defined again is assigned. */
  Node file(List<Datum> data, Scope scope) {
    List<Datum> forms = flatten(data, scope);
    Map<Datum, Variable> defined = new IdentityHashMap<>();
    for (Datum form : forms) {
      if (Expander.isForm(form, "define", scope)) {
        Datum.Symbol name = nameOf((Datum.Form) form);
        Variable earlier = scope.find(name.name());
        if (earlier != null) {
          earlier.isAssigned = true;
        }
        defined.put(form, earlier == null ? scope.bind(name) : earlier);
      }
    }
    List<Node> steps = steps(forms, defined, scope);
    steps.add(Node.UNSPECIFIED);
    return new Node.Block(steps);
  }

  /** Expressions, among which definitions bind for the whole body. */
  Node body(List<Datum> data, Scope outer, Position position) {
    List<Datum> forms = flatten(data, outer);
    if (forms.isEmpty() || Expander.isForm(forms.get(forms.size() - 1), "define", outer)) {
      throw CompileError.syntax(position, "this body must end with an expression");
    }
    Scope scope = outer.inner();
    Map<Datum, Variable> defined = new IdentityHashMap<>();
    for (Datum form : forms) {
      if (Expander.isForm(form, "define", outer)) {
        defined.put(form, declare(nameOf((Datum.Form) form), scope));
      }
    }
    List<Node> steps = steps(forms, defined, scope);
    return steps.size() == 1 ? steps.get(0) : new Node.Block(steps);
  }

  /** Binds a name whose definition is yet to be expanded. */
  static Variable declare(Datum name, Scope scope) {
    Variable variable = scope.bind(name);
    variable.isDefined = false;
    return variable;
  }

  /** The value of a {@code define}. */
  Node value(Datum.Form definition, Variable variable, Scope scope) {
    Datum target = definition.get(1);
    if (target instanceof Datum.Symbol) {
      return value(definition.get(2), variable, scope);
    }
    List<Datum> items = itemsOf(target);
    List<Datum> named = items.subList(1, items.size());
    Datum parameters =
        target instanceof Datum.Dotted dotted
            ? new Datum.Dotted(named, dotted.tail(), target.position())
            : new Datum.Form(named, target.position());
    variable.isDefined = true;
    variable.lambda = lambda(parameters, definition.from(2), scope, definition.position());
    return variable.lambda;
  }

  /** A lambda finds itself in its own frame, so its own name counts as defined inside it. */
  Node value(Datum datum, Variable variable, Scope scope) {
    boolean isLambda = Expander.isForm(datum, "lambda", scope);
    variable.isDefined |= isLambda;
    Node value = expander.expand(datum, scope);
    variable.isDefined = true;
    variable.isData = value instanceof Node.Constant || value instanceof Node.Quoted;
    if (isLambda && value instanceof Node.Lambda lambda) {
      variable.lambda = lambda;
    }
    return value;
  }

  Node.Lambda lambda(Datum parameters, List<Datum> body, Scope outer, Position position) {
    Scope scope = outer.inner();
    List<Variable> variables = new ArrayList<>();
    itemsOf(parameters).forEach(name -> variables.add(scope.bind(name)));
    boolean hasRest = !(parameters instanceof Datum.Form);
    if (hasRest) {
      variables.add(scope.bind(parameters instanceof Datum.Dotted list ? list.tail() : parameters));
    }
    return new Node.Lambda(variables, hasRest, body(body, scope, position), position);
  }

  private List<Node> steps(List<Datum> forms, Map<Datum, Variable> defined, Scope scope) {
    List<Node> steps = new ArrayList<>();
    for (Datum form : forms) {
      Variable variable = defined.get(form);
      try {
        steps.add(
            variable == null
                ? expander.expand(form, scope)
                : new Node.Define(variable, value((Datum.Form) form, variable, scope)));
      } catch (CompileError error) {
        expander.report(error);
      }
    }
    return steps;
  }

  private static List<Datum> itemsOf(Datum datum) {
    if (datum instanceof Datum.Dotted dotted) {
      return dotted.items();
    }
    return datum instanceof Datum.Form form ? form.items() : List.of();
  }

  private static List<Datum> flatten(List<Datum> data, Scope scope) {
    List<Datum> forms = new ArrayList<>();
    for (Datum datum : data) {
      if (Expander.isForm(datum, "begin", scope)) {
        forms.addAll(flatten(((Datum.Form) datum).from(1), scope));
      } else {
        forms.add(datum);
      }
    }
    return forms;
  }
}
