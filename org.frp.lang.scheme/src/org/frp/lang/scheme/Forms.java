package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The keywords: the shape of each form, and the conditionals among them. */
final class Forms {
  private static final int ANY = Integer.MAX_VALUE;

  /** {@code fewest} and {@code most} count the operands. */
  private record Syntax(
      String shape, int fewest, int most, BiFunction<Datum.Form, Scope, Node> expansion) {}

  private final Expander expander;
  private final Definitions definitions;
  private final Map<String, Syntax> table = new LinkedHashMap<>();

  Forms(Expander expander) {
    this.expander = expander;
    definitions = new Definitions(expander);
    Bindings bindings = new Bindings(expander, definitions, this);
    add("quote", "datum", 1, 1, (form, scope) -> Quotation.quote(form.get(1)));
    add("quasiquote", "datum", 1, 1, (form, scope) -> new Quotation(expander, scope).fill(form));
    add("lambda", "(parameter ...) body ...", 2, ANY, this::lambda);
    add("set!", "name value", 2, 2, this::assign);
    add("begin", "expression ...", 0, ANY, (form, scope) -> sequence(form.from(1), scope));
    add("if", "test then else", 2, 3, this::conditional);
    add("when", "test body ...", 2, ANY, (form, scope) -> guarded(form, scope, true));
    add("unless", "test body ...", 2, ANY, (form, scope) -> guarded(form, scope, false));
    add("and", "test ...", 0, ANY, (form, scope) -> and(expander.expandAll(form.from(1), scope)));
    add("or", "test ...", 0, ANY, (form, scope) -> or(expander.expandAll(form.from(1), scope)));
    add("cond", "(test body ...) ...", 1, ANY, (form, scope) -> cond(form.from(1), scope));
    add("case", "key ((datum ...) body ...) ...", 2, ANY, this::select);
    add("let", "((name value) ...) body ...", 2, ANY, bindings::let);
    add("let*", "((name value) ...) body ...", 2, ANY, bindings::sequential);
    add("letrec", "((name value) ...) body ...", 2, ANY, bindings::recursive);
    add("letrec*", "((name value) ...) body ...", 2, ANY, bindings::recursive);
    add("do", "((name start step) ...) (test result ...) body ...", 2, ANY, bindings::iterate);
    misplaced("define", "at the top of the file or directly in a body");
    misplaced("else", "in the last clause of cond or case");
    misplaced("unquote", "inside a quasiquote");
    misplaced("unquote-splicing", "in a list inside a quasiquote");
  }

  boolean has(String keyword) {
    return table.containsKey(keyword);
  }

  List<String> keywords() {
    return List.copyOf(table.keySet());
  }

  Node expand(String keyword, Datum.Form form, Scope scope) {
    Syntax syntax = table.get(keyword);
    int operands = form.size() - 1;
    if (operands < syntax.fewest() || operands > syntax.most()) {
      throw CompileError.syntax(form.position(), "write (" + keyword + " " + syntax.shape() + ")");
    }
    return syntax.expansion().apply(form, scope);
  }

  /** A part of a form that must be a list of at least {@code fewest} items. */
  static Datum.Form list(Datum datum, int fewest, String shape) {
    if (datum instanceof Datum.Form form && form.size() >= fewest) {
      return form;
    }
    throw CompileError.syntax(datum.position(), "write " + shape + " here");
  }

  Node sequence(List<Datum> data, Scope scope) {
    return data.isEmpty() ? Node.UNSPECIFIED : new Node.Block(expander.expandAll(data, scope));
  }

  private void add(
      String keyword, String shape, int fewest, int most, BiFunction<Datum.Form, Scope, Node> how) {
    table.put(keyword, new Syntax(shape, fewest, most, how));
  }

  private void misplaced(String keyword, String place) {
    add(
        keyword,
        "",
        0,
        ANY,
        (form, scope) -> {
          throw CompileError.syntax(form.position(), keyword + " belongs " + place);
        });
  }

  private Node lambda(Datum.Form form, Scope scope) {
    return definitions.lambda(form.get(1), form.from(2), scope, form.position());
  }

  private Node assign(Datum.Form form, Scope scope) {
    if (!(form.get(1) instanceof Datum.Symbol name)) {
      throw CompileError.syntax(form.get(1).position(), "a name belongs here");
    }
    Variable variable = scope.find(name.name());
    if (variable == null) {
      throw expander.isInLibrary(name.name())
          ? CompileError.syntax(name.position(), name.name() + " is built in; define your own")
          : expander.unbound(name, scope);
    }
    variable.isAssigned = true;
    return new Node.Assign(variable, expander.expand(form.get(2), scope));
  }

  private Node conditional(Datum.Form form, Scope scope) {
    List<Node> parts = expander.expandAll(form.from(1), scope);
    return new Node.If(
        parts.get(0), parts.get(1), parts.size() == 3 ? parts.get(2) : Node.UNSPECIFIED);
  }

  private Node guarded(Datum.Form form, Scope scope, boolean wanted) {
    Node test = expander.expand(form.get(1), scope);
    Node body = definitions.body(form.from(2), scope, form.position());
    return wanted
        ? new Node.If(test, body, Node.UNSPECIFIED)
        : new Node.If(test, Node.UNSPECIFIED, body);
  }

  private static Node and(List<Node> tests) {
    Node result = tests.isEmpty() ? Node.TRUE : tests.get(tests.size() - 1);
    for (int i = tests.size() - 2; i >= 0; i--) {
      result = new Node.If(tests.get(i), result, Node.FALSE);
    }
    return result;
  }

  private static Node or(List<Node> tests) {
    Node result = tests.isEmpty() ? Node.FALSE : tests.get(tests.size() - 1);
    for (int i = tests.size() - 2; i >= 0; i--) {
      result = new Node.Or(tests.get(i), result);
    }
    return result;
  }

  private Node cond(List<Datum> clauses, Scope scope) {
    if (clauses.isEmpty()) {
      return Node.UNSPECIFIED;
    }
    Datum.Form clause = list(clauses.get(0), 1, "(test body ...)");
    List<Datum> rest = clauses.subList(1, clauses.size());
    if (isElse(clause, rest, scope)) {
      return consequent(clause, scope);
    }
    Node test = expander.expand(clause.get(0), scope);
    if (clause.size() == 1) {
      return new Node.Or(test, cond(rest, scope));
    }
    if (clause.size() != 3 || !Expander.isKeyword(clause.get(1), "=>", scope)) {
      return new Node.If(test, consequent(clause, scope), cond(rest, scope));
    }
    Variable value = new Variable("=>", false);
    Node read = Node.reference(value, clause.position());
    Node call =
        expander.call(expander.expand(clause.get(2), scope), List.of(read), clause.position());
    return new Node.Let(List.of(value), List.of(test), new Node.If(read, call, cond(rest, scope)));
  }

  private Node select(Datum.Form form, Scope scope) {
    Variable key = new Variable("key", false);
    Node value = expander.expand(form.get(1), scope);
    Node read = Node.reference(key, form.position());
    return new Node.Let(List.of(key), List.of(value), cases(read, form.from(2), scope));
  }

  private Node cases(Node key, List<Datum> clauses, Scope scope) {
    if (clauses.isEmpty()) {
      return Node.UNSPECIFIED;
    }
    Datum.Form clause = list(clauses.get(0), 2, "((datum ...) body ...)");
    List<Datum> rest = clauses.subList(1, clauses.size());
    if (isElse(clause, rest, scope)) {
      return consequent(clause, scope);
    }
    List<Node> tests = new ArrayList<>();
    for (Datum datum : list(clause.get(0), 0, "(datum ...)").items()) {
      tests.add(Node.Operation.of(Opcode.SAME, datum.position(), Quotation.quote(datum), key));
    }
    return new Node.If(or(tests), consequent(clause, scope), cases(key, rest, scope));
  }

  private Node consequent(Datum.Form clause, Scope scope) {
    return definitions.body(clause.from(1), scope, clause.position());
  }

  private static boolean isElse(Datum.Form clause, List<Datum> rest, Scope scope) {
    boolean isElse = Expander.isKeyword(clause.get(0), "else", scope);
    if (isElse && !rest.isEmpty()) {
      throw CompileError.syntax(rest.get(0).position(), "no clause can follow else");
    }
    return isElse;
  }
}
