package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.util.Spelling;

/** Turns data into expressions, and collects the mistakes that it meets. */
final class Expander {
  /** After these, a file is more likely no Scheme at all, and advice on spelling is slow. */
  private static final int MOST_ERRORS = 50;

  private static final Set<String> BEYOND_THE_SUBSET =
      Set.of(
          "define-syntax",
          "let-syntax",
          "letrec-syntax",
          "syntax-rules",
          "define-macro",
          "macro",
          "define-record-type",
          "define-values",
          "let-values",
          "case-lambda",
          "delay",
          "force",
          "call/cc",
          "call-with-current-continuation",
          "values",
          "call-with-values",
          "dynamic-wind",
          "eval",
          "load",
          "import",
          "read",
          "string-append",
          "number->string");

  private final Library library;
  private final boolean seesPrivateNames;
  private final Forms forms = new Forms(this);
  private final List<CompileError> errors = new ArrayList<>();
  private final List<Node.Call> calls = new ArrayList<>();

  Expander(Library library, boolean seesPrivateNames) {
    this.library = library;
    this.seesPrivateNames = seesPrivateNames;
  }

  Library library() {
    return library;
  }

  List<CompileError> errors() {
    return errors;
  }

  void report(CompileError error) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(error);
    }
  }

  Node expand(Datum datum, Scope scope) {
    try {
      if (datum instanceof Datum.Symbol symbol) {
        return resolve(symbol, scope);
      } else if (datum instanceof Datum.Form form) {
        return form(form, scope);
      } else if (datum instanceof Datum.Dotted) {
        throw CompileError.syntax(datum.position(), "a call has no dot; quote a pair with '");
      }
      return Quotation.quote(datum);
    } catch (CompileError error) {
      report(error);
      return Node.reference(new Variable("", true), datum.position());
    }
  }

  List<Node> expandAll(List<Datum> data, Scope scope) {
    List<Node> nodes = new ArrayList<>();
    data.forEach(datum -> nodes.add(expand(datum, scope)));
    return nodes;
  }

  /** Whether a datum is a form with this keyword, which no binding hides. */
  static boolean isForm(Datum datum, String keyword, Scope scope) {
    return datum instanceof Datum.Form form
        && form.size() > 0
        && isKeyword(form.get(0), keyword, scope);
  }

  static boolean isKeyword(Datum datum, String keyword, Scope scope) {
    return datum.isSymbol(keyword) && scope.find(keyword) == null;
  }

  Node.Call call(Node operator, List<Node> arguments, Position position) {
    Node.Call call = new Node.Call(operator, arguments, position);
    calls.add(call);
    return call;
  }

  /** For the end of the file: only then is it known which procedures {@code set!} replaces. */
  void checkCalls() {
    for (Node.Call call : calls) {
      if (call.operator() instanceof Node.Reference reference) {
        Variable variable = reference.variable();
        if (variable.isProcedure()) {
          checkArity(variable.name, variable.lambda, call);
        }
      } else if (call.operator() instanceof Node.Lambda lambda) {
        checkArity("this lambda", lambda, call);
      }
    }
  }

  /** Such as "at least 1 argument". */
  static String describeArity(Node.Lambda lambda) {
    int count = lambda.required();
    return (lambda.hasRest() ? "at least " : "")
        + count
        + (count == 1 ? " argument" : " arguments");
  }

  CompileError unbound(Datum.Symbol symbol, Scope scope) {
    String name = symbol.name();
    if (BEYOND_THE_SUBSET.contains(name)) {
      return new CompileError(
          symbol.position(), "undefined-name", name + " is not in this subset of Scheme");
    }
    List<String> known =
        errors.size() == MOST_ERRORS
            ? List.of()
            : Stream.of(scope.names(), Library.publicNames(), forms.keywords())
                .flatMap(List::stream)
                .toList();
    String advice =
        Spelling.nearest(name, known).map(nearest -> "; did you mean " + nearest + "?").orElse("");
    return new CompileError(symbol.position(), "undefined-name", name + " is not defined" + advice);
  }

  boolean isInLibrary(String name) {
    return Library.has(name) && (seesPrivateNames || !Library.isPrivate(name));
  }

  private void checkArity(String name, Node.Lambda lambda, Node.Call call) {
    int given = call.arguments().size();
    int most = lambda.position().equals(Position.NONE) ? Library.mostArguments(name) : given;
    if (!lambda.accepts(given) || given > most) {
      String takes =
          given > most
              ? lambda.required()
                  + (most - lambda.required() == 1 ? " or " : " to ")
                  + most
                  + " arguments"
              : describeArity(lambda);
      String message = name + " takes " + takes + ", not " + given;
      report(new CompileError(call.position(), "arity", message));
    }
  }

  private Node resolve(Datum.Symbol symbol, Scope scope) {
    String name = symbol.name();
    Variable variable = scope.find(name);
    if (variable != null) {
      return Node.reference(variable, symbol.position());
    } else if (isInLibrary(name)) {
      return Node.reference(library.get(name), symbol.position());
    } else if (forms.has(name)) {
      throw CompileError.syntax(symbol.position(), name + " is syntax, not a value");
    }
    return Builtins.pin(name).orElseThrow(() -> unbound(symbol, scope));
  }

  private Node form(Datum.Form form, Scope scope) {
    if (form.size() == 0) {
      throw CompileError.syntax(form.position(), "() calls nothing; the empty list is '()");
    }
    Optional<Node> special =
        form.get(0) instanceof Datum.Symbol head && scope.find(head.name()) == null
            ? special(head, form, scope)
            : Optional.empty();
    if (special.isPresent()) {
      return special.get();
    }
    Node operator = expand(form.get(0), scope);
    if (operator instanceof Node.Constant || operator instanceof Node.Quoted) {
      throw new CompileError(
          form.get(0).position(), "type-mismatch", "this is no procedure; quote a list with '");
    }
    return call(operator, expandAll(form.from(1), scope), form.position());
  }

  /** An unknown head may be unknown syntax, so its operands are not looked at. */
  private Optional<Node> special(Datum.Symbol head, Datum.Form form, Scope scope) {
    String name = head.name();
    if (forms.has(name)) {
      return Optional.of(forms.expand(name, form, scope));
    } else if (!isInLibrary(name) && Builtins.pin(name).isEmpty()) {
      throw unbound(head, scope);
    } else if (Builtins.isInlined(name, form.size() - 1)) {
      return Optional.of(Builtins.inline(name, expandAll(form.from(1), scope), form.position()));
    }
    return Optional.empty();
  }
}
