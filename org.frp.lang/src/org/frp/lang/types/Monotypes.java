package org.frp.lang.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypeExpression;
import org.frp.lang.ir.Type;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.util.LimitExceeded;

/** Makes the IR's types, each once. */
final class Monotypes {
  /** The most numbers and tags that one value may hold. */
  private static final int VALUE_LIMIT = 10_000;

  /** The same with every element of its arrays counted. */
  private static final int ELEMENT_LIMIT = 2 * Lengths.LIMIT;

  private static final int COUNT_LIMIT = 20_000;

  /** A type is in error, or contains itself. */
  static final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The definition is a type's, a set of modes, or the module whose states the type lists. */
  private record Key(EObject definition, List<Type> arguments, int length) {
    Key(EObject definition, List<Type> arguments) {
      this(definition, arguments, 0);
    }
  }

  private final CoreTypes core;
  private final Map<Key, Type> made = new HashMap<>();
  private final Map<Type, Key> keys = new IdentityHashMap<>();
  private final Map<Type, Integer> sizes = new IdentityHashMap<>();
  private final Map<String, EObject> namesakes = new HashMap<>();
  private final Set<EObject> unfinished = new HashSet<>();

  Monotypes(CoreTypes core) {
    this.core = core;
  }

  Type number(NumberKind kind) {
    return apply(core.number(kind), List.of());
  }

  NumberKind kindOf(Type number) {
    return core.numberKind((TypeDefinition) keys.get(number).definition());
  }

  Type unit() {
    return apply(core.named("Unit"), List.of());
  }

  Type closed(TypeExpression type) {
    return resolve(Annotations.closed(type, core), Map.<TypeTerm, Type>of()::get, Map.of());
  }

  /** The type of a term, given those of its leaves that are not fixed, and its open lengths. */
  Type resolve(TypeTerm term, Function<TypeTerm, Type> leaves, Map<TypeTerm, Long> lengths) {
    TypeTerm known = term.known();
    if (known instanceof Applied array && array.definition == Lengths.ARRAY) {
      Type element = resolve(array.arguments.get(0), leaves, lengths);
      int length = Lengths.require(Lengths.evaluate(array.arguments.get(1), lengths), true);
      return once(
          new Key(Lengths.ARRAY, List.of(element), length), () -> new Type.Array(element, length));
    }
    if (known instanceof Applied applied) {
      return apply(
          applied.definition,
          applied.arguments.stream().map(part -> resolve(part, leaves, lengths)).toList());
    }
    if (known == TypeTerm.Special.BROKEN) {
      throw new Broken();
    }
    return known instanceof Numeric number && number.isFixed()
        ? number(number.kind)
        : leaves.apply(known);
  }

  TypeTerm term(Type type) {
    if (type instanceof Type.Array array) {
      return Lengths.array(term(array.element()), new TypeTerm.Length(array.length()));
    }
    Key key = keys.get(type);
    TypeDefinition definition = (TypeDefinition) key.definition();
    NumberKind kind = core.numberKind(definition);
    return kind != null
        ? Numeric.fixed(kind)
        : new Applied(definition, key.arguments().stream().map(this::term).toList());
  }

  /** For a state that is held as a value: constructor 0 stays, and constructor n + 1 is state n. */
  Type states(SourceFile module) {
    return once(
        new Key(module, List.of()),
        () -> {
          List<Type.Constructor> constructors =
              new ArrayList<>(List.of(new Type.Constructor("Retain", List.of())));
          for (StateDefinition state : module.getStates()) {
            constructors.add(
                new Type.Constructor(
                    state.getName(),
                    state.getParameters().stream()
                        .map(
                            parameter ->
                                new Type.Field(parameter.getName(), closed(parameter.getType())))
                        .toList()));
          }
          return new Type.Data(
              uniqueName(module.getName() + "Next", module), List.of(), constructors);
        });
  }

  /** Its name is none that a type can have, so that a type of the set's name keeps that. */
  Type modes(ModeSet set) {
    return once(
        new Key(set, List.of()),
        () ->
            new Type.Data(
                uniqueName("modes " + set.getName(), set),
                List.of(),
                set.getModes().stream()
                    .map(mode -> new Type.Constructor(mode.getName(), List.of()))
                    .toList()));
  }

  private Type apply(TypeDefinition definition, List<Type> arguments) {
    return once(
        new Key(definition, arguments),
        () -> {
          if (definition == core.named("Bool")) {
            return Type.BOOL;
          }
          String name = uniqueName(definition.getName(), definition);
          return definition.isPrimitive()
              ? core.sizes().primitive(name, core.cType(definition).orElseThrow(Broken::new))
              : new Type.Data(name, arguments, constructors(definition, arguments));
        });
  }

  private List<Type.Constructor> constructors(TypeDefinition definition, List<Type> arguments) {
    if (!unfinished.add(definition)) {
      throw new Broken();
    }
    try {
      List<TypeTerm> parameters =
          Stream.<TypeTerm>generate(TypeTerm.Open::new).limit(arguments.size()).toList();
      List<Type.Constructor> constructors = new ArrayList<>();
      for (ConstructorDefinition constructor : definition.getConstructors()) {
        List<TypeTerm> terms = Annotations.constructor(constructor, parameters, core).parameters();
        constructors.add(
            new Type.Constructor(
                constructor.getName(),
                IntStream.range(0, terms.size())
                    .mapToObj(
                        i ->
                            new Type.Field(
                                Objects.toString(constructor.getFields().get(i).getName(), ""),
                                resolve(
                                    terms.get(i),
                                    leaf -> arguments.get(parameters.indexOf(leaf)),
                                    Map.of())))
                    .toList()));
      }
      return constructors;
    } finally {
      unfinished.remove(definition);
    }
  }

  private Type once(Key key, Supplier<Type> maker) {
    Type type = made.get(key);
    if (type == null) {
      type = maker.get();
      sizes.put(type, measure(type));
      made.put(key, type);
      keys.put(type, key);
    }
    return type;
  }

  /** Type arguments count as well: one that no field holds still makes the type's name grow. */
  private int measure(Type type) {
    long size = 1;
    if (type instanceof Type.Array array) {
      size += sizes.get(array.element());
    } else if (type instanceof Type.Data data) {
      size +=
          Math.max(
              data.arguments().stream().mapToLong(sizes::get).sum(),
              data.constructors().stream()
                  .flatMap(constructor -> constructor.fields().stream())
                  .mapToLong(field -> sizes.get(field.type()))
                  .sum());
    }
    if (size > VALUE_LIMIT) {
      throw new LimitExceeded("a value here has more than the limit of " + VALUE_LIMIT + " parts");
    }
    if (type.scalars() > ELEMENT_LIMIT) {
      throw new LimitExceeded(
          "a value here holds more than the limit of " + ELEMENT_LIMIT + " numbers");
    }
    if (made.size() > COUNT_LIMIT) {
      throw new LimitExceeded("the program has more than the limit of " + COUNT_LIMIT + " types");
    }
    return (int) size;
  }

  /** Two files may each have a type of one name, and a core type keeps its own. */
  private String uniqueName(String wanted, EObject definition) {
    String name = wanted;
    boolean taken = core.named(wanted) != null && core.named(wanted) != definition;
    for (int copy = 2;
        taken || namesakes.computeIfAbsent(name, free -> definition) != definition;
        copy++) {
      name = wanted + "_" + copy;
      taken = false;
    }
    return name;
  }
}
