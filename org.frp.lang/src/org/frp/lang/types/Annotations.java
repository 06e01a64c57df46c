package org.frp.lang.types;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ArrayType;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.ParenthesizedType;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypeExpression;
import org.frp.lang.frp.TypeVariable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Special;

/**
 * Reads the types that a program writes out. What is malformed is broken here, and reported by a
 * rule.
 */
public final class Annotations {
  /** The variables that stand for only some types. A digit makes another of the same class. */
  private static final Pattern CLASSES = Pattern.compile("(Num|Real|Integer|Wide|Ordered)[2-9]?");

  private Annotations() {}

  /** Whether a name that links to no type is a type variable where it stands. */
  public static boolean isVariable(NamedType type) {
    if (Syntax.isLinked(type.getDefinition())) {
      return false;
    }
    String name = Syntax.spelling(type);
    TypeDefinition owner = Syntax.enclosing(type, TypeDefinition.class);
    if (owner != null) {
      return owner.getParameters().contains(name);
    }
    return Syntax.enclosing(type, FunctionDefinition.class) != null && looksLikeVariable(name)
        || isModuleVariable(type);
  }

  /** Whether a name is a type variable that the inputs of the module around it introduce. */
  public static boolean isModuleVariable(TypeExpression type) {
    EObject holder = type;
    while (!(holder.eContainer() instanceof SourceFile
        || holder.eContainer() instanceof StateDefinition)) {
      holder = holder.eContainer();
    }
    boolean varies = holder instanceof Port ? !Ports.isDevice(holder) : Scopes.seesNodes(holder);
    Set<String> introduced =
        varies ? moduleVariables(Syntax.enclosing(holder, SourceFile.class)) : Set.of();
    return introduced.contains(variableName(type))
        || !introduced.isEmpty() && variableName(type).equals("Wide");
  }

  /** A module that has any is generic, as a function is. */
  static Set<String> moduleVariables(SourceFile module) {
    return module.getInputs().stream()
        .flatMap(input -> Syntax.all(input.getType(), TypeExpression.class).stream())
        .filter(
            type ->
                type instanceof TypeVariable
                    || type instanceof NamedType named && !Syntax.isLinked(named.getDefinition()))
        .map(Annotations::variableName)
        .filter(Annotations::looksLikeVariable)
        .collect(Collectors.toSet());
  }

  private static boolean looksLikeVariable(String name) {
    return name.length() == 1 || CLASSES.matcher(name).matches();
  }

  /** The name of the type variable that a type would be, in either case. */
  public static String variableName(TypeExpression type) {
    return type instanceof TypeVariable variable
        ? variable.getName()
        : type instanceof NamedType ? Syntax.spelling(type) : "";
  }

  /** Whether a type is a variable for any number, character or enumeration. */
  public static boolean isOrdered(TypeExpression type) {
    return type instanceof NamedType named
        && isVariable(named)
        && variableName(type).startsWith("Ordered");
  }

  static TypeTerm variable(String name, NumberGraph numbers) {
    Matcher known = CLASSES.matcher(name);
    return switch (known.matches() ? known.group(1) : "") {
      case "Num" -> numbers.fresh(NumberKind.LITERAL);
      case "Real" -> numbers.fresh(NumberKind.REAL);
      case "Wide" -> numbers.fresh(NumberKind.WIDE);
      case "Integer" -> numbers.freshInteger();
      default -> {
        TypeTerm.Open open = new TypeTerm.Open();
        open.isOrdered = known.matches();
        yield open;
      }
    };
  }

  /** A type in which no variable is allowed. */
  static TypeTerm closed(TypeExpression type, CoreTypes core) {
    return read(type, core, name -> Special.BROKEN, core::closedLength);
  }

  static TypeTerm read(
      TypeExpression type,
      CoreTypes core,
      Function<String, TypeTerm> variables,
      Function<ArrayType, TypeTerm> lengths) {
    Function<TypeExpression, TypeTerm> parts = part -> read(part, core, variables, lengths);
    if (type instanceof ArrayType array) {
      return Lengths.array(parts.apply(array.getElement()), lengths.apply(array));
    }
    if (type instanceof ParenthesizedType tuple) {
      List<TypeExpression> elements = tuple.getElements();
      return elements.size() == 1
          ? parts.apply(elements.get(0))
          : apply(core.tuple(elements.size()), elements, core, parts);
    }
    if (type instanceof NamedType named && !isVariable(named)) {
      return apply(named.getDefinition(), named.getArguments(), core, parts);
    }
    return type == null ? Special.BROKEN : variables.apply(variableName(type));
  }

  /** A constructor's fields and type, with each parameter of the type as given. */
  static Signature constructor(
      ConstructorDefinition constructor, List<TypeTerm> arguments, CoreTypes core) {
    TypeDefinition type = (TypeDefinition) constructor.eContainer();
    List<String> names = type.getParameters();
    Function<String, TypeTerm> variables =
        name -> names.contains(name) ? arguments.get(names.indexOf(name)) : Special.BROKEN;
    return new Signature(
        constructor.getFields().stream()
            .map(field -> read(field.getType(), core, variables, core::closedLength))
            .toList(),
        new Applied(core.canonical(type), arguments));
  }

  private static TypeTerm apply(
      TypeDefinition type,
      List<TypeExpression> arguments,
      CoreTypes core,
      Function<TypeExpression, TypeTerm> parts) {
    if (!Syntax.isLinked(type) || type.getParameters().size() != arguments.size()) {
      return Special.BROKEN;
    }
    NumberKind kind = core.numberKind(type);
    return kind != null
        ? Numeric.fixed(kind)
        : new Applied(core.canonical(type), arguments.stream().map(parts).toList());
  }
}
