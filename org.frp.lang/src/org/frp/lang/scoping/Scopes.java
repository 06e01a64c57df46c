package org.frp.lang.scoping;

import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.FrpPackage.Literals;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Syntax;

/**
 * The one place that says what a name can mean. To let a rule explain the mistake, a scope also
 * holds what is near but illegal there: a device that is off, or a node in a function.
 */
public final class Scopes {
  private Scopes() {}

  /** The scope of one cross-reference of an element. */
  public static Scope of(EObject element, EReference link) {
    LoadedFile file = LoadedFile.of(element);
    if (link == Literals.REFERENCE__TARGET) {
      return values(element, element instanceof Reference reference && reference.isLast());
    } else if (link == Literals.CALL__CALLEE) {
      return callables(element);
    } else if (link == Literals.PREFIX__FUNCTION) {
      return visible(file, symbols -> symbols.prefixOperators);
    } else if (link == Literals.TASK_NODE_DEFINITION__TASK) {
      return tasks((TaskNodeDefinition) element);
    }
    return switch (link.getEReferenceType().getClassifierID()) {
      case FrpPackage.FUNCTION_DEFINITION -> visible(file, symbols -> symbols.functions);
      case FrpPackage.TYPE_DEFINITION -> visible(file, symbols -> symbols.types);
      case FrpPackage.CONSTRUCTOR_DEFINITION -> visible(file, symbols -> symbols.constructors);
      case FrpPackage.RESOURCE_DEFINITION -> visible(file, symbols -> symbols.resources);
      case FrpPackage.STATE_DEFINITION -> new Scope().add(file.symbols().states);
      case FrpPackage.SOURCE_FILE -> new Scope().add(file.imports);
      default -> new Scope().add(file.symbols().ports);
    };
  }

  /** The declaration that holds for an operator where it is used, or null. */
  public static FixityDefinition fixity(LoadedFile user, String operator) {
    for (LoadedFile file : user.program().visibleFrom(user)) {
      FixityDefinition fixity = file.symbols().fixities.get(operator);
      if (fixity != null) {
        return fixity;
      }
    }
    return null;
  }

  /** Whether nodes can be read there: not in a function, a constant or an initial value. */
  public static boolean seesNodes(EObject place) {
    for (EObject element = place; element != null; element = element.eContainer()) {
      if (element.eContainmentFeature() == Literals.NODE_DEFINITION__INITIAL) {
        return false;
      }
      if (element instanceof NodeDefinition
          || element instanceof InstanceDefinition
          || element instanceof TaskNodeDefinition
          || element instanceof SwitchClause) {
        return true;
      }
    }
    return false;
  }

  /** Whether the value of an expression is the value of the {@code switch:} around it. */
  public static boolean choosesState(EObject expression) {
    EObject element = expression;
    while (element.eContainer() != null && isResultOfContainer(element)) {
      element = element.eContainer();
    }
    return element.eContainer() instanceof SwitchClause;
  }

  private static boolean isResultOfContainer(EObject element) {
    EReference role = element.eContainmentFeature();
    return role == Literals.CONDITIONAL__WHEN_TRUE
        || role == Literals.CONDITIONAL__WHEN_FALSE
        || role == Literals.ARM__VALUE
        || role == Literals.MATCH__ARMS
        || role == Literals.LOCAL_BLOCK__RESULT
        || element.eContainer() instanceof Parenthesized parenthesized
            && parenthesized.getElements().size() == 1;
  }

  /** Only a node has a last value, so under {@code @last} nothing shadows one. */
  private static Scope values(EObject place, boolean last) {
    LoadedFile file = LoadedFile.of(place);
    Body body = Body.around(place);
    Scope scope = new Scope();
    if (last) {
      addNodes(scope, file, body);
    }
    Locals.addTo(scope, place);
    if (seesNodes(place)) {
      addNodes(scope, file, body);
    }
    if (body.state() != null) {
      scope.add(body.state().getParameters()).add(body.constants);
    }
    addDefinitions(scope, place, visible -> visible.symbols().body(visible.root()).constants);
    addNodes(scope, file, body);
    return scope;
  }

  private static void addNodes(Scope scope, LoadedFile file, Body body) {
    scope.add(file.symbols().ports).add(body.binders);
  }

  private static Scope callables(EObject place) {
    Scope scope = new Scope();
    addDefinitions(scope, place, visible -> visible.symbols().functions);
    return scope;
  }

  /** A state and a constructor may share a name. The state is meant where a state is due. */
  private static void addDefinitions(
      Scope scope, EObject place, Function<LoadedFile, Map<String, ? extends Named>> space) {
    LoadedFile file = LoadedFile.of(place);
    if (choosesState(place)) {
      scope.add(file.symbols().states);
    }
    for (LoadedFile visible : file.program().visibleFrom(file)) {
      scope.add(space.apply(visible)).add(visible.symbols().constructors);
    }
    if (Syntax.enclosing(place, SwitchClause.class) != null) {
      scope.add(file.symbols().states);
    }
  }

  private static Scope tasks(TaskNodeDefinition taskNode) {
    Port instance = taskNode.getInstance();
    boolean known = Syntax.isLinked(instance) && Syntax.isLinked(instance.getResource());
    return known ? new Scope().add(instance.getResource().getTasks()) : new Scope();
  }

  private static Scope visible(
      LoadedFile file, Function<FileSymbols, Map<String, ? extends Named>> space) {
    Scope scope = new Scope();
    file.program().visibleFrom(file).forEach(visible -> scope.add(space.apply(visible.symbols())));
    return scope;
  }
}
