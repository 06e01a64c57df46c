package org.frp.lang.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;

/** What a file defines, by name space. Of two definitions with one name, the first counts. */
public final class FileSymbols {
  final Map<String, Port> ports = new LinkedHashMap<>();
  final Map<String, StateDefinition> states = new LinkedHashMap<>();
  final Map<String, FunctionDefinition> functions = new LinkedHashMap<>();
  final Map<String, FunctionDefinition> prefixOperators = new LinkedHashMap<>();
  final Map<String, TypeDefinition> types = new LinkedHashMap<>();
  final Map<String, ConstructorDefinition> constructors = new LinkedHashMap<>();
  final Map<String, ResourceDefinition> resources = new LinkedHashMap<>();
  final Map<String, ModeSet> modeSets = new LinkedHashMap<>();
  final Map<String, FixityDefinition> fixities = new HashMap<>();
  private final Map<EObject, Body> bodies = new LinkedHashMap<>();
  private final SourceFile root;

  /** One for each type that has a field of the name. */
  final Map<String, List<FieldDefinition>> fields = new LinkedHashMap<>();

  FileSymbols(SourceFile root) {
    this(root, root.getDefinitions());
  }

  /** With only some of the file's definitions. */
  FileSymbols(SourceFile root, List<Definition> definitions) {
    this.root = root;
    Ports.all(root).forEach(port -> enter(ports, port));
    root.getStates().forEach(state -> enter(states, state));
    definitions.forEach(this::enter);
    bodies.put(root, new Body(root, definitions, ports));
    root.getStates()
        .forEach(state -> bodies.put(state, new Body(state, state.getDefinitions(), ports)));
  }

  private void enter(Definition definition) {
    if (definition instanceof FunctionDefinition function && function.getName() != null) {
      boolean prefix = isPrefixOperator(function);
      (prefix ? prefixOperators : functions)
          .putIfAbsent(function.getName().substring(prefix ? 1 : 0), function);
    } else if (definition instanceof TypeDefinition type) {
      enter(types, type);
      type.getConstructors().forEach(constructor -> enter(constructors, constructor));
      Scope.byName(Syntax.all(type, FieldDefinition.class))
          .forEach(
              (name, field) ->
                  fields
                      .computeIfAbsent(name, key -> new ArrayList<>())
                      .add((FieldDefinition) field));
    } else if (definition instanceof ResourceDefinition resource) {
      enter(resources, resource);
    } else if (definition instanceof ModeSet modes) {
      enter(modeSets, modes);
    } else if (definition instanceof FixityDefinition fixity) {
      fixities.putIfAbsent(fixity.getOperator(), fixity);
    }
  }

  static <T extends Named> void enter(Map<String, T> names, T element) {
    if (element.getName() != null) {
      names.putIfAbsent(element.getName(), element);
    }
  }

  /** {@code @-} with one parameter is; a binary operator may start with {@code @} too. */
  public static boolean isPrefixOperator(FunctionDefinition function) {
    return function.getName().length() > 1
        && function.getName().startsWith("@")
        && function.getParameters().size() < 2;
  }

  /** The file's own body, then those of its states. */
  public Collection<Body> bodies() {
    return bodies.values();
  }

  /** The bodies that define the outputs: a switch module's states, or a plain module's own. */
  public List<Body> runningBodies() {
    return bodies.values().stream()
        .filter(
            body ->
                root.getKind() == FileKind.SWITCH_MODULE
                    ? body.state() != null
                    : body.state() == null)
        .toList();
  }

  /** The body of the file or of one of its states. */
  public Body body(EObject owner) {
    return bodies.get(owner);
  }

  Map<String, ConstantDefinition> constants() {
    return bodies.get(root).constants;
  }

  /** The port of that name, or null. */
  public Port port(String name) {
    return ports.get(name);
  }

  /** This file's definition with the name and in the name space of another file's, or null. */
  public Named namesake(Named other) {
    return Stream.of(functions, types, constructors, resources, modeSets, constants())
        .<Named>map(names -> names.get(other.getName()))
        .filter(own -> own != null && own.eClass() == other.eClass())
        .findFirst()
        .orElse(null);
  }
}
