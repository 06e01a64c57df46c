package org.frp.lang.scoping;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.FrpPackage.Literals;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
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
    if (link == Literals.REFERENCE__TARGET) {
      boolean last = element instanceof Reference reference && reference.isLast();
      return values(UseSite.of(element), last);
    } else if (link == Literals.CALL__CALLEE) {
      return callables(element);
    }
    LoadedFile file = LoadedFile.of(element);
    if (link == Literals.PREFIX__FUNCTION) {
      return visible(file, symbols -> symbols.prefixOperators);
    } else if (link == Literals.CONSTRUCTOR_PATTERN__CONSTRUCTOR) {
      return visible(file, symbols -> symbols.constructors)
          .add(UseSite.of(element).body().constants)
          .addAll(
              Iterables.transform(file.program().symbolsVisibleFrom(file), FileSymbols::constants));
    } else if (link == Literals.TASK_NODE_DEFINITION__TASK) {
      return tasks((TaskNodeDefinition) element);
    } else if (link == Literals.SUBSTITUTE__REPLACED) {
      SourceFile module = Uses.moduleOf(element.eContainer());
      return module == null ? new Scope() : new Scope().add(Ports.given(module));
    }
    return switch (link.getEReferenceType().getClassifierID()) {
      case FrpPackage.FUNCTION_DEFINITION -> visible(file, symbols -> symbols.functions);
      case FrpPackage.TYPE_DEFINITION -> visible(file, symbols -> symbols.types);

      case FrpPackage.FIELD_DEFINITION -> visible(file, Scopes::firstFields);
      case FrpPackage.RESOURCE_DEFINITION -> visible(file, symbols -> symbols.resources);
      case FrpPackage.MODE_SET -> visible(file, symbols -> symbols.modeSets);
      case FrpPackage.MODE -> new Scope().add(ModeSets.modesOf(ModeSets.deviceOf(element)));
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

  /** Whether a file sees a constant of that name, or would if no node hid it. */
  public static boolean hasConstant(LoadedFile file, String name) {
    return visible(file, FileSymbols::constants).find(name) != null;
  }

  /** Whether nodes can be read there: not in a function, a constant or an initial value. */
  public static boolean seesNodes(EObject place) {
    return UseSite.of(place).seesNodes();
  }

  /** Whether the value of an expression is the value of the {@code switch:} around it. */
  public static boolean choosesState(EObject expression) {
    return UseSite.of(expression).choosesState();
  }

  /** Only a node has a last value, so under {@code @last} nothing shadows one. */
  private static Scope values(UseSite place, boolean last) {
    LoadedFile file = place.file();
    Body body = place.body();
    Scope scope = new Scope();
    if (last) {
      addNodes(scope, file, body);
    }
    place.locals().addTo(scope);
    if (place.seesNodes()) {
      addNodes(scope, file, body);
    }
    if (body.state() != null) {
      scope.add(body.state().getParameters()).add(body.constants);
    }
    addDefinitions(scope, place, FileSymbols::constants);
    addNodes(scope, file, body);
    return scope;
  }

  private static void addNodes(Scope scope, LoadedFile file, Body body) {
    scope.add(file.symbols().ports);
    body.withOutside().forEach(running -> scope.add(running.binders));
  }

  /** {@code p.x} calls a function {@code x} that can take just {@code p}; else it reads a field. */
  private static Scope callables(EObject element) {
    UseSite place = UseSite.of(element);
    LoadedFile file = place.file();
    Scope scope = new Scope();
    if (element instanceof Call call && isBare(call)) {
      Scope functions = visible(file, symbols -> symbols.functions);
      scope.addAll(
          Iterables.transform(
              file.program().symbolsVisibleFrom(file),
              symbols ->
                  Maps.filterKeys(
                      firstFields(symbols),
                      name ->
                          !(functions.find(name) instanceof FunctionDefinition function
                              && function.getParameters().size() == 1))));
    }
    // A file is taken for a block only where nothing but the last part of Std has its name.
    scope.add(file.blocks);
    addDefinitions(scope, place, symbols -> symbols.functions);
    return scope;
  }

  /** Whether a call has the form {@code p.x}, and some type has a field of that name. */
  public static boolean mayReadField(Call call) {
    return isBare(call) && !fields(LoadedFile.of(call), Syntax.spelling(call)).isEmpty();
  }

  /** The fields of a name that a file sees, one for each type. */
  public static List<FieldDefinition> fields(LoadedFile file, String name) {
    List<FieldDefinition> fields = new ArrayList<>();
    file.program()
        .visibleFrom(file)
        .forEach(visible -> fields.addAll(visible.symbols().fields.getOrDefault(name, List.of())));
    return fields;
  }

  static boolean isBare(Call call) {
    return call.getReceiver() != null && call.getArguments().isEmpty();
  }

  private static Map<String, FieldDefinition> firstFields(FileSymbols symbols) {
    return Maps.transformValues(symbols.fields, namesakes -> namesakes.get(0));
  }

  /** A state and a constructor may share a name. The state is meant where a state is due. */
  private static void addDefinitions(
      Scope scope, UseSite place, Function<FileSymbols, Map<String, ? extends Named>> space) {
    LoadedFile file = place.file();
    if (place.choosesState()) {
      scope.add(file.symbols().states);
    }
    scope.addAll(
        FluentIterable.from(file.program().symbolsVisibleFrom(file))
            .transformAndConcat(visible -> List.of(space.apply(visible), visible.constructors)));
    if (place.inSwitch()) {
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
    return new Scope()
        .addAll(Iterables.transform(file.program().symbolsVisibleFrom(file), space::apply));
  }
}
