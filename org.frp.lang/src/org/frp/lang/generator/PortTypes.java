package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Type;

/**
 * How a value looks where it meets the user's C. {@code Bool} and enumerations are {@code int}. A
 * type with one constructor is a struct of its fields. Any other is a struct of a {@link #TAG} and
 * a union, with a struct for each constructor that has fields.
 */
public final class PortTypes {
  /** The member that holds the constructor's number. */
  public static final String TAG = "tag";

  static final String UNION = "as";
  private static final int LONGEST_NAME = 60;

  private final String prefix;
  private final NameScope globals;
  private final Map<Type.Data, String> structs = new HashMap<>();
  private final Map<List<String>, String> constants = new HashMap<>();

  PortTypes(String prefix, NameScope globals) {
    this.prefix = prefix;
    this.globals = globals;
  }

  public static boolean isStruct(Type type) {
    return type instanceof Type.Data data && !data.isEnumeration();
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
      return UserCode.of(primitive.cType()).text();
    }
    if (type instanceof Type.Data data && !structs.containsKey(data)) {
      name(data);
    }
    return isStruct(type) ? structs.get(type) : "int";
  }

  /** A declaration, such as {@code int *x} for the declarator {@code *x}. */
  public String declare(Type type, String declarator) {
    String cType = cType(type);
    return cType + (cType.endsWith("*") ? "" : " ") + declarator;
  }

  /** The header's name for a constructor's number, such as {@code M_Heading_North}. */
  public String constant(Type.Data type, int constructor) {
    String name = type.constructors().get(constructor).name();
    return constants.computeIfAbsent(
        List.of(type.name(), name, Integer.toString(constructor)),
        key -> globals.claim(prefix + type.name() + "_" + name));
  }

  static List<String> fieldNames(Type.Constructor constructor) {
    NameScope scope = NameScope.local();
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
    }
    ordered.add(type);
  }

  private void name(Type.Data type) {
    for (int i = 0; i < type.constructors().size(); i++) {
      type.constructors().get(i).fields().forEach(field -> cType(field.type()));
      if (hasTag(type) || type.isEnumeration()) {
        constant(type, i);
      }
    }
    StringBuilder name = new StringBuilder();
    spell(type, name);
    structs.put(type, type.isEnumeration() ? "int" : globals.claim(prefix + name));
  }

  private static void spell(Type type, StringBuilder name) {
    if (name.length() < LONGEST_NAME) {
      name.append(name.isEmpty() ? "" : "_");
      if (type instanceof Type.Data data) {
        name.append(data.name());
        data.arguments().forEach(argument -> spell(argument, name));
      } else {
        name.append(type);
      }
    }
  }
}
