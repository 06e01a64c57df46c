package org.frp.lang.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.ModeName;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Substitute;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;
import org.frp.lang.types.Annotations;
import org.frp.lang.types.Lengths;
import org.frp.lang.util.Spelling;

/** Each name means something where it stands. */
final class NameRules extends Rule {
  /** Looking for the nearest name reads the whole scope, so a flood of errors goes without. */
  private static final int SUGGESTION_LIMIT = 100;

  private int suggestions;

  NameRules(Context context) {
    super(context);
  }

  static String suggestion(Optional<String> nearest) {
    return nearest.map(name -> "; did you mean " + name + "?").orElse("");
  }

  @Override
  void check() {
    for (EObject element : file.all(EObject.class)) {
      for (EReference link : Syntax.links(element)) {
        if (element.eGet(link) instanceof EObject target
            && target.eIsProxy()
            && !isExcused(element, link)) {
          reportUndefined(element, link);
        }
      }
    }
    for (Reference reference : Uses.nodes(root)) {
      if (!Scopes.seesNodes(reference) && !Lengths.encloses(reference)) {
        reporter.error(
            reference,
            Codes.UNDEFINED_NAME,
            reference.getTarget().getName() + " changes with time, so " + constantPlace(reference));
      }
    }
  }

  private static String constantPlace(Reference reference) {
    Definition definition = Syntax.enclosing(reference, Definition.class);
    return definition instanceof FunctionDefinition
        ? "a function cannot read it; pass it as an argument"
        : definition instanceof ConstantDefinition
            ? "a constant cannot read it; make this a node"
            : "an initial value cannot read it";
  }

  private static boolean isExcused(EObject element, EReference link) {
    if (link == FrpPackage.Literals.TASK_NODE_DEFINITION__TASK) {
      Port instance = ((TaskNodeDefinition) element).getInstance();
      return !Syntax.isLinked(instance) || !Syntax.isLinked(instance.getResource());
    }
    if (element instanceof ModeName) {
      return ModeSets.of(ModeSets.deviceOf(element)).isEmpty();
    }
    if (element instanceof Substitute substitute) {
      boolean isReplaced = link == FrpPackage.Literals.SUBSTITUTE__REPLACED;
      return isReplaced
          ? Uses.moduleOf(element.eContainer()) == null
          : substitute.getReplaced().eIsProxy();
    }
    return element instanceof NamedType type && Annotations.isVariable(type);
  }

  private void reportUndefined(EObject element, EReference link) {
    Span span = Syntax.span(element, link);
    String name = file.text().substring(span.offset(), span.end());
    Optional<String> nearest = Optional.empty();
    if (suggestions++ < SUGGESTION_LIMIT && Character.isJavaIdentifierStart(name.charAt(0))) {
      Set<String> known = new LinkedHashSet<>(Scopes.of(element, link).all().keySet());
      known.addAll(element instanceof Call ? BlockLibrary.NAMES : List.of());
      nearest = Spelling.nearest(name, known);
    }
    Optional<String> advice =
        element instanceof Expression && suggestions <= SUGGESTION_LIMIT
            ? ForeignNames.advice(name, file.text())
            : Optional.empty();
    nearest = advice.isPresent() ? Optional.empty() : nearest;
    String message =
        explain(element, link, name)
            .orElse(
                "unknown "
                    + noun(element, link, name)
                    + " "
                    + name
                    + advice.map("; "::concat).orElse(suggestion(nearest)));
    reporter.report(
        Problem.error(element, Codes.UNDEFINED_NAME, message)
            .on(link)
            .withData(Stream.concat(Stream.of(name), nearest.stream()).toList()));
  }

  /** For a name that exists, but not here or not so. */
  private Optional<String> explain(EObject element, EReference link, String name) {
    Optional<String> aboutModes = ModeRules.explainUnknown(element, link, name);
    if (aboutModes.isPresent()) {
      return aboutModes;
    }
    if (link == FrpPackage.Literals.SUBSTITUTE__REPLACED) {
      SourceFile module = Uses.moduleOf(element.eContainer());
      List<String> given = Ports.given(module).stream().map(Port::getName).toList();
      return Optional.of(
          "%s has no device %s in its heading%s; the parent's device comes before as, and the module's after it"
              .formatted(
                  module.getName(),
                  name,
                  given.isEmpty() ? "" : ", only " + String.join(", ", given)));
    }
    if (element instanceof Call && file.importFailure(name).isPresent()) {
      return file.importFailure(name);
    }
    if (element instanceof Call && BlockLibrary.NAMES.contains(name)) {
      return Optional.of(name + " is a block, which keeps state; test it with :assert-module");
    }
    if (element instanceof Reference && suggestions <= SUGGESTION_LIMIT) {
      for (Body body : file.symbols().bodies()) {
        if (body.state() != null && body.node(name) != null) {
          return Optional.of(
              name
                  + " is private to state "
                  + body.state().getName()
                  + "; to read it in others, declare it shared");
        }
      }
      if (Scopes.of(element, FrpPackage.Literals.INFIX__FUNCTION).find(name) != null) {
        return Optional.of(name + " is a function; call it with its arguments");
      }
      if (BlockLibrary.NAMES.contains(name)) {
        return Optional.of(
            "unknown name "
                + name
                + "; to use the block, write "
                + name
                + (name.equals("period") ? "()" : "(…)"));
      }
    }
    if (element instanceof Call
        && Scopes.of(element, FrpPackage.Literals.REFERENCE__TARGET).find(name) != null) {
      return Optional.of(name + " is a value, not a function");
    }
    return Optional.empty();
  }

  private static String callee(Call call, boolean capital) {
    if (capital) {
      return "constructor";
    }
    return call.getReceiver() != null && call.getArguments().isEmpty()
        ? "field or function"
        : "function";
  }

  private static String noun(EObject element, EReference link, String name) {
    if (element instanceof Reference || element instanceof Call) {
      boolean capital = Character.isUpperCase(name.charAt(0));
      return capital && Scopes.choosesState(element)
          ? "state"
          : element instanceof Call call ? callee(call, capital) : "name";
    }
    return switch (link.getName()) {
      case "function" -> element instanceof Prefix ? "prefix operator" : "operator";
      case "definition" -> "type";
      case "modes" -> "set of modes";
      case "instance" -> "resource input";
      default -> link.getName();
    };
  }
}
