package org.frp.lang.types;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ArrayType;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.types.TypeTerm.Applied;

/**
 * The types that the language itself gives a meaning: those of literals, conditions, tuples and
 * tasks. A program's own definition of one, in the same shape, replaces it everywhere, in {@code
 * Std} too.
 */
public final class CoreTypes {
  private static final Set<String> PRIMITIVES = Set.of("Int", "Float", "Double", "Char");
  private static final Map<String, Map<String, Integer>> SHAPES =
      Map.of(
          "Bool", Map.of("False", 0, "True", 0),
          "Unit", Map.of("Unit", 0),
          "Future", Map.of("Ready", 1, "Pending", 0, "NotStarted", 0));

  private final Map<String, TypeDefinition> byName = new HashMap<>();
  private final Map<TypeDefinition, TypeDefinition> canonical = new HashMap<>();
  private final NumberKind defaultReal;

  private final NumberSizes sizes;
  private final LoadedFile standard;

  private final Map<NumberKind, TypeDefinition> numbers = new EnumMap<>(NumberKind.class);
  private final Map<TypeDefinition, NumberKind> kinds = new HashMap<>();
  private final NumberOrder order;
  private final Function<ArrayType, TypeTerm> closedLengths;

  CoreTypes(ProgramFiles program, NumberSizes sizes, Function<ArrayType, TypeTerm> closedLengths) {
    this.closedLengths = closedLengths;
    this.sizes = sizes;
    standard = program.standard();
    List<LoadedFile> files = new ArrayList<>(program.userFiles());
    files.add(program.standard());
    for (LoadedFile file : files) {
      for (TypeDefinition type :
          file.symbols().body(file.root()).definitions(TypeDefinition.class)) {
        if (type.getName() != null && hasCoreShape(type)) {
          canonical.put(type, byName.computeIfAbsent(type.getName(), name -> type));
        }
      }
    }
    for (NumberKind kind : List.of(NumberKind.INT, NumberKind.FLOAT, NumberKind.DOUBLE)) {
      addNumber(kind, named(kind.typeName));
    }
    files.stream()
        .filter(file -> "Std".equals(file.root().getName()))
        .forEach(this::addSizedIntegers);
    order = new NumberOrder(sizes.representation(cType(named("Int")).orElse("")));
    Set<NumberKind> named = namedKinds(program);
    defaultReal =
        named.contains(NumberKind.FLOAT) && !named.contains(NumberKind.DOUBLE)
            ? NumberKind.FLOAT
            : NumberKind.DOUBLE;
  }

  /** Only {@code Std}, or a copy of it, has them: a program's own {@code UInt8} is its own. */
  private void addSizedIntegers(LoadedFile library) {
    for (TypeDefinition type : library.all(TypeDefinition.class)) {
      Stream.of(NumberKind.values())
          .filter(
              kind ->
                  kind.isSized()
                      && kind.typeName.equals(type.getName())
                      && cType(type).equals(Optional.of(kind.cType())))
          .forEach(kind -> addNumber(kind, type));
    }
  }

  private void addNumber(NumberKind kind, TypeDefinition type) {
    canonical.put(type, numbers.computeIfAbsent(kind, key -> type));
    kinds.put(type, kind);
  }

  TypeDefinition number(NumberKind kind) {
    return numbers.get(kind);
  }

  NumberOrder order() {
    return order;
  }

  /** The length in a type that no function or module infers, such as a field's. */
  TypeTerm closedLength(ArrayType type) {
    return closedLengths.apply(type);
  }

  /** Whether a type other than a number has an order: {@code Char} and the enumerations do. */
  boolean isOrdered(TypeDefinition type) {
    return type == named("Char")
        || type != named("Bool")
            && type != Lengths.ARRAY
            && !type.isPrimitive()
            && type.getConstructors().stream().allMatch(each -> each.getFields().isEmpty());
  }

  static String tupleName(int width) {
    return "Tuple" + width;
  }

  /** The definition that stands for this one; most stand for themselves. */
  public TypeDefinition canonical(TypeDefinition type) {
    return canonical.getOrDefault(type, type);
  }

  /** The core type of that name, or null. */
  public TypeDefinition named(String name) {
    return byName.get(name);
  }

  /** The type of tuples of that width, {@code Unit} for none; null if there is no such type. */
  public TypeDefinition tuple(int width) {
    return named(width == 0 ? "Unit" : tupleName(width));
  }

  NumberSizes sizes() {
    return sizes;
  }

  /** The C type of a {@code primtype}, if it has one. */
  public Optional<String> cType(TypeDefinition type) {
    return type == named("Int") && LoadedFile.of(type) == standard
        ? Optional.of(sizes.standardInt().cType())
        : Syntax.cBody(type.getForeignBodies());
  }

  /** Which number a type is, or null. */
  NumberKind numberKind(TypeDefinition type) {
    return kinds.get(canonical(type));
  }

  TypeTerm term(String name, TypeTerm... arguments) {
    return new Applied(named(name), List.of(arguments));
  }

  /**
   * What a real made of literals is when no use decides: Float in a program that names only Float.
   */
  NumberKind defaultReal() {
    return defaultReal;
  }

  private Set<NumberKind> namedKinds(ProgramFiles program) {
    List<NamedType> mentions = new ArrayList<>();
    Set<Named> called = new HashSet<>();
    for (LoadedFile file : program.userFiles()) {
      if (file == program.top() || !ProgramFiles.isStandard(file)) {
        mentions.addAll(file.all(NamedType.class));
        file.all(EObject.class).stream()
            .map(Syntax::target)
            .filter(FunctionDefinition.class::isInstance)
            .forEach(called::add);
      }
    }
    called.forEach(function -> mentions.addAll(Syntax.all(function, NamedType.class)));
    return mentions.stream()
        .map(NamedType::getDefinition)
        .filter(Syntax::isLinked)
        .map(this::numberKind)
        .collect(Collectors.toSet());
  }

  private static boolean hasCoreShape(TypeDefinition type) {
    if (type.isPrimitive()) {
      return PRIMITIVES.contains(type.getName());
    }
    int width = type.getParameters().size();
    Map<String, Integer> shape = new HashMap<>();
    List<String> fields = new ArrayList<>();
    for (ConstructorDefinition constructor : type.getConstructors()) {
      shape.put(constructor.getName(), constructor.getFields().size());
      constructor
          .getFields()
          .forEach(field -> fields.add(Annotations.variableName(field.getType())));
    }
    Map<String, Integer> wanted =
        type.getName().equals(tupleName(width))
            ? Map.of(type.getName(), width)
            : SHAPES.get(type.getName());
    return shape.equals(wanted) && fields.equals(type.getParameters());
  }
}
