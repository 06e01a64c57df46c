package org.frp.lang.scoping;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Syntax;

/**
 * The definitions of a file or of a state. A node is known by its <em>symbol</em>: the port of its
 * name if there is one, else its <em>binder</em>, the name in its definition. References link to
 * symbols.
 */
public final class Body {
  private final EObject owner;
  private final List<Definition> definitions;
  private final Map<String, Port> ports;
  final Map<String, Named> binders = new LinkedHashMap<>();
  final Map<String, ConstantDefinition> constants = new LinkedHashMap<>();

  Body(EObject owner, List<Definition> definitions, Map<String, Port> ports) {
    this.owner = owner;
    this.definitions = definitions;
    this.ports = ports;
    for (Definition definition : definitions) {
      Syntax.nodeNames(definition).forEach(name -> FileSymbols.enter(binders, name));
      if (definition instanceof ConstantDefinition constant) {
        FileSymbols.enter(constants, constant);
      }
    }
  }

  /** The body that holds an element, or that the element has. */
  public static Body around(EObject element) {
    StateDefinition state = Syntax.enclosing(element, StateDefinition.class);
    LoadedFile file = LoadedFile.of(element);
    return file.symbols().body(state == null ? file.root() : state);
  }

  /** Whether a name is that of a port or a node, and not of a local. */
  public static boolean isNode(EObject name) {
    if (name instanceof NamePattern) {
      EObject holder = name;
      while (holder instanceof Pattern) {
        holder = holder.eContainer();
      }
      return holder instanceof NodeDefinition;
    }
    return name instanceof Port || name instanceof NodeName;
  }

  /** The file or the state. */
  public EObject owner() {
    return owner;
  }

  /** Null for a file's own body. */
  public StateDefinition state() {
    return owner instanceof StateDefinition state ? state : null;
  }

  public SourceFile file() {
    return Syntax.enclosing(owner, SourceFile.class);
  }

  /** Those that run when this one does: for a state's body, also the one outside the states. */
  public List<Body> withOutside() {
    return state() == null ? List.of(this) : List.of(this, around(file()));
  }

  /** The body that defines a node as this one sees it; this one, if none does. */
  public Body home(Named symbol) {
    return withOutside().stream()
        .filter(body -> body.binderOf(symbol) != null)
        .findFirst()
        .orElse(this);
  }

  /**
   * Its references to nodes and ports. Those of a file's states are not the file's own, and those
   * of claims do not count, as a claim never switches a device on.
   */
  public List<Reference> nodeReferences() {
    List<Reference> all =
        state() != null
            ? Uses.nodes(owner)
            : definitions.stream().flatMap(definition -> Uses.nodes(definition).stream()).toList();
    return definitions.stream().noneMatch(Syntax::isClaim)
        ? all
        : all.stream().filter(reference -> !Syntax.isInClaim(reference)).toList();
  }

  public List<Definition> definitions() {
    return definitions;
  }

  public <T> List<T> definitions(Class<T> type) {
    return definitions.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** In source order. */
  public Collection<Named> binders() {
    return binders.values();
  }

  public Named symbolOf(Named binder) {
    Port port = ports.get(binder.getName());
    return port != null ? port : binders.getOrDefault(binder.getName(), binder);
  }

  /** Null if this body does not define the node. */
  public Named binderOf(Named symbol) {
    return binders.get(symbol.getName());
  }

  /** Null if this body does not define the node. */
  public Definition definitionOf(Named symbol) {
    return Syntax.enclosing(binderOf(symbol), Definition.class);
  }

  /** The symbol of the port or node of that name, or null. */
  public Named node(String name) {
    return ports.containsKey(name) ? ports.get(name) : binders.get(name);
  }
}
