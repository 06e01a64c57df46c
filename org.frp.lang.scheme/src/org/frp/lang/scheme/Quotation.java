package org.frp.lang.scheme;

import java.util.List;
import org.frp.lang.scheme.Node.Operation;

/** Expands {@code quote} and {@code quasiquote}. */
final class Quotation {
  private final Expander expander;
  private final Scope scope;

  Quotation(Expander expander, Scope scope) {
    this.expander = expander;
    this.scope = scope;
  }

  static Node quote(Datum datum) {
    Node node = build(datum);
    return node instanceof Node.Constant ? node : new Node.Quoted(node);
  }

  Node fill(Datum.Form quasiquote) {
    return template(quasiquote.get(1), 1);
  }

  private static Node build(Datum datum) {
    if (datum instanceof Datum.Symbol symbol) {
      return new Node.Constant(new Atom.Text(Kind.SYMBOL, symbol.name()));
    } else if (datum instanceof Datum.Form form) {
      return prepend(form.items(), Node.NIL);
    } else if (datum instanceof Datum.Dotted dotted) {
      return prepend(dotted.items(), build(dotted.tail()));
    } else if (datum instanceof Datum.Vector vector) {
      Node length = Node.integer(vector.items().size());
      return Operation.of(
          Primitive.LIST_TO_VECTOR, Position.NONE, length, prepend(vector.items(), Node.NIL));
    }
    return new Node.Constant(((Datum.Literal) datum).value());
  }

  /** Builds from the end, so that a long list needs no more of the frame than a short one. */
  private static Node prepend(List<Datum> items, Node tail) {
    Node list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = Operation.of(Opcode.CONS_ONTO, Position.NONE, list, build(items.get(i)));
    }
    return list;
  }

  private Node template(Datum datum, int level) {
    if (datum instanceof Datum.Form form) {
      return items(form.items(), Node.NIL, level);
    } else if (datum instanceof Datum.Dotted dotted) {
      return items(dotted.items(), template(dotted.tail(), level), level);
    } else if (datum instanceof Datum.Vector vector) {
      Node list = items(vector.items(), Node.NIL, level);
      return expander.library().call("list->vector", datum.position(), list);
    }
    return build(datum);
  }

  /** Takes a list's tails one by one, as {@code (a . ,b)} reads as {@code (a unquote b)}. */
  private Node items(List<Datum> items, Node tail, int level) {
    if (items.isEmpty()) {
      return tail;
    }
    Datum first = items.get(0);
    int restLevel = level;
    if (items.size() == 2 && tail == Node.NIL) {
      if (first.isSymbol("unquote") && level == 1) {
        return expander.expand(items.get(1), scope);
      } else if (first.isSymbol("unquote-splicing") && level == 1) {
        throw CompileError.syntax(first.position(), ",@ belongs in a list");
      } else if (first.isSymbol("unquote") || first.isSymbol("unquote-splicing")) {
        restLevel--;
      } else if (first.isSymbol("quasiquote")) {
        restLevel++;
      }
    }
    List<Datum> rest = items.subList(1, items.size());
    if (level == 1
        && first instanceof Datum.Form splice
        && splice.size() == 2
        && splice.get(0).isSymbol("unquote-splicing")) {
      Node spliced = expander.expand(splice.get(1), scope);
      return expander
          .library()
          .call("%append", first.position(), spliced, items(rest, tail, level));
    }
    return Operation.of(
        Opcode.CONS, first.position(), template(first, level), items(rest, tail, restLevel));
  }
}
