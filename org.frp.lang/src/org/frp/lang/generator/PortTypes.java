package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Widths;

/**
 * How a value looks where it meets the user's C. {@code Bool} and enumerations are {@code int}. A
 * type with one constructor is a struct of its fields. Any other is a struct of a {@link #TAG} and
 * a union, with a struct for each constructor that has fields. An array is a struct around a C
 * array, {@link #ITEMS}, so that it is passed and assigned like any value.
 */
public final class PortTypes {
  /** The member that holds the constructor's number. */
  public static final String TAG = "tag";

  /** The member that holds the elements of an array. */
  public static final String ITEMS = "at";

  static final String UNION = "as";
  private static final int LONGEST_NAME = 60;

  private final String prefix;
  private final NameScope globals;
  private final NumberSizes sizes;

  /** The algebraic types that the user's C meets, by name. */
  private final Set<String> exposed = new HashSet<>();

  private final Map<Type.Primitive, String> spellings = new HashMap<>();
  private final Map<Type, String> setNames = new HashMap<>();
  private final Map<Type, String> structs = new HashMap<>();
  private final Map<List<String>, String> constants = new HashMap<>();

  PortTypes(String prefix, NameScope globals, NumberSizes sizes) {
    this.sizes = sizes;
    this.prefix = prefix;
    this.globals = globals;
  }

  /** Has the constants of these modes named after their set. */
  void nameAfterSet(Modes modes) {
    setNames.put(modes.type(), modes.setName());
  }

  public static boolean isStruct(Type type) {
    return type instanceof Type.Array || type instanceof Type.Data data && !data.isEnumeration();
  }

  /** Whether a struct has a {@link #TAG}. */
  public static boolean hasTag(Type.Data type) {
    return type.constructors().size() > 1;
  }

  /** The path from a struct to a field, such as {@code _0} or {@code as.Circle.radius}. */
  public static String member(Type.Data type, int constructor, int field) {
    String name = fieldNames(type.constructors().get(constructor)).get(field);
    return hasTag(type) ? UNION + "." + variantName(type, constructor) + "." + name : name;
  }

  public String cType(Type type) {
    if (type instanceof Type.Primitive primitive) {
      return spellings.computeIfAbsent(primitive, this::spelling);
    }
    if (type instanceof Type.Array array && !structs.containsKey(array)) {
      cType(array.element());
      structs.put(array, claimName(array));
    }
    if (type instanceof Type.Data data && !structs.containsKey(data)) {
      name(data);
    }
    return isStruct(type) ? structs.get(type) : "int";
  }

  /** A number of a smaller chip keeps its width where the program runs on a larger one. */
  private String spelling(Type.Primitive type) {
    Representation own = type.representation();
    if (own.bits() >= sizes.representation(type.cType()).bits()) {
      return UserCode.of(type.cType()).text();
    }
    return own.isReal() ? "float" : (Widths.isUnsigned(type) ? "uint" : "int") + own.bits() + "_t";
  }

  /** The names in the C type of a {@code primtype}. */
  static List<String> wordsOf(Type type) {
    return type instanceof Type.Primitive primitive
        ? UserCode.of(primitive.cType()).identifiers()
        : List.of();
  }

  /** A declaration, such as {@code int *x} for the declarator {@code *x}. */
  public String declare(Type type, String declarator) {
    String cType = cType(type);
    return cType + (cType.endsWith("*") ? "" : " ") + declarator;
  }

  /** A constructor's number, such as {@code M_Heading_North}; a private name if no C meets it. */
  public String constant(Type.Data type, int constructor) {
    String name = type.constructors().get(constructor).name();
    return constants.computeIfAbsent(
        List.of(type.name(), name, Integer.toString(constructor)),
        key ->
            exposed.contains(type.name())
                ? globals.claim(prefix + setNames.getOrDefault(type, type.name()) + "_" + name)
                : globals.claimPrivate(prefix + type.name() + "_" + name));
  }

  static List<String> fieldNames(Type.Constructor constructor) {
    NameScope scope =
        NameScope.localBeside(
            constructor.fields().stream()
                .flatMap(field -> wordsOf(field.type()).stream())
                .toList());
    List<String> names = new ArrayList<>();
    for (Type.Field field : constructor.fields()) {
      names.add(scope.claim(field.name().isEmpty() ? "_" + names.size() : field.name()));
    }
    return names;
  }

  static String variantName(Type.Data type, int constructor) {
    String name = type.constructors().get(constructor).name();
    String spelling = NameScope.local().claim(name);
    return spelling.equals(name) || type.indexOf(spelling) < 0 ? spelling : spelling + constructor;
  }

  /** The types and all their parts, each after its own parts. */
  static Set<Type> withParts(Collection<? extends Type> types) {
    Set<Type> ordered = new LinkedHashSet<>();
    types.forEach(type -> addWithParts(type, ordered));
    return ordered;
  }

  private static void addWithParts(Type type, Set<Type> ordered) {
    if (!ordered.contains(type) && type instanceof Type.Data data) {
      for (Type.Constructor constructor : data.constructors()) {
        constructor.fields().forEach(field -> addWithParts(field.type(), ordered));
      }
    } else if (type instanceof Type.Array array) {
      addWithParts(array.element(), ordered);
    }
    ordered.add(type);
  }

  private void name(Type.Data type) {
    exposed.add(type.name());
    for (int i = 0; i < type.constructors().size(); i++) {
      type.constructors().get(i).fields().forEach(field -> cType(field.type()));
      if (hasTag(type) || type.isEnumeration()) {
        constant(type, i);
      }
    }
    structs.put(type, type.isEnumeration() ? "int" : claimName(type));
  }

  private String claimName(Type type) {
    StringBuilder name = new StringBuilder();
    spell(type, name);
    return globals.claim(prefix + name);
  }

  private static void spell(Type type, StringBuilder name) {
    if (name.length() < LONGEST_NAME) {
      name.append(name.isEmpty() ? "" : "_");
      if (type instanceof Type.Data data) {
        name.append(data.name());
        data.arguments().forEach(argument -> spell(argument, name));
      } else if (type instanceof Type.Array array) {
        name.append("Array");
        spell(array.element(), name);
        name.append('_').append(array.length());
      } else {
        name.append(type);
      }
    }
  }
}
