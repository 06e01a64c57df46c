package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.Type;

/**
 * The Scheme side of a task's border. Values cross it on the wire, an array of integers: a
 * constructor's number where there is a choice, then its fields. {@link ConversionCode} is the C
 * side.
 */
final class Border {
  /** What the entry calls the user's procedure. */
  static final String PROCEDURE = "%task";

  private Border() {}

  /** The first part of a type that Scheme has no value for. */
  static Optional<Type> foreignPart(Type type) {
    if (type instanceof Type.Data data) {
      return data.constructors().stream()
          .flatMap(constructor -> constructor.fields().stream())
          .map(Type.Field::type)
          .distinct()
          .flatMap(part -> foreignPart(part).stream())
          .findFirst();
    }
    return type instanceof Type.Array
            || type instanceof Type.Primitive primitive && !primitive.representation().isInteger()
        ? Optional.of(type)
        : Optional.empty();
  }

  /** Where each field starts on the wire, and then where the last one ends. */
  static List<Integer> offsets(List<Type.Field> fields, int start) {
    List<Integer> offsets = new ArrayList<>(List.of(start));
    fields.forEach(field -> offsets.add(offsets.get(offsets.size() - 1) + width(field.type())));
    return offsets;
  }

  static int width(List<Type.Field> fields) {
    return offsets(fields, 0).get(fields.size());
  }

  /** Where the fields of a value's constructors start. */
  static int afterTag(Type.Data type, int at) {
    return type.constructors().size() > 1 ? at + 1 : at;
  }

  /** A lambda without parameters, which reads the wire, calls the task and writes the wire. */
  static String entry(ResourceType.Task task) {
    String call = "(" + PROCEDURE + decode(task.parameters(), 0) + ")";
    List<Type.Field> results = task.results();
    String encode;
    if (results.size() == 1) {
      encode = encode(results.get(0).type(), 0, results.get(0).name());
    } else {
      String names = results.stream().map(Type.Field::name).collect(Collectors.joining(" "));
      String misfit = "\"expected a list of the results (" + names + "), got\"";
      encode = results.isEmpty() ? "x" : encodeAll(results, "x", 0, "", misfit);
    }
    return "(lambda () (let ((x " + call + ")) " + encode + "))";
  }

  private static int width(Type type) {
    if (type instanceof Type.Data data) {
      int fields = data.constructors().stream().mapToInt(c -> width(c.fields())).max().orElse(0);
      return afterTag(data, 0) + fields;
    }
    return 1;
  }

  private static boolean isUnit(Type.Data type) {
    return type.name().equals("Unit") && type.isEnumeration() && type.constructors().size() == 1;
  }

  private static String decode(List<Type.Field> fields, int at) {
    List<Integer> offsets = offsets(fields, at);
    return IntStream.range(0, fields.size())
        .mapToObj(i -> " " + decode(fields.get(i).type(), offsets.get(i)))
        .collect(Collectors.joining());
  }

  private static String decode(Type type, int at) {
    String word = "(%wire " + at + ")";
    if (!(type instanceof Type.Data data)) {
      return type instanceof Type.Bool ? "(not (= " + word + " 0))" : word;
    }
    if (isUnit(data) || data.isTuple()) {
      return "(list" + decode(data.constructors().get(0).fields(), at) + ")";
    }
    StringBuilder clauses = new StringBuilder("(cond");
    int last = data.constructors().size() - 1;
    for (int i = 0; i <= last; i++) {
      Type.Constructor constructor = data.constructors().get(i);
      String name = "'" + constructor.name();
      String fields = decode(constructor.fields(), afterTag(data, at));
      clauses.append(i == last ? " (else " : " ((= " + word + " " + i + ") ");
      clauses.append(fields.isEmpty() ? name : "(list " + name + fields + ")").append(')');
    }
    return clauses + ")";
  }

  /** Writes the value of {@code x}, a part of the named result. */
  private static String encode(Type type, int at, String result) {
    String misfit = "\"expected " + type + " in the result " + result + ", got\"";
    if (type instanceof Type.Primitive primitive) {
      return "(%%result-integer %s x %s %s)"
          .formatted(at, range(primitive.representation()), misfit);
    }
    if (!(type instanceof Type.Data data)) {
      return "(%wire-set! " + at + " (if x 1 0))";
    }
    if (isUnit(data)) {
      return "x";
    }
    if (data.isTuple()) {
      return encodeAll(data.constructors().get(0).fields(), "x", at, result, misfit);
    }
    StringBuilder clauses = new StringBuilder("(cond");
    for (int i = 0; i < data.constructors().size(); i++) {
      List<Type.Field> fields = data.constructors().get(i).fields();
      String name = "'" + data.constructors().get(i).name();
      int start = afterTag(data, at);
      clauses.append(
          fields.isEmpty()
              ? " ((eq? x " + name + ")"
              : " ((and (pair? x) (eq? (car x) " + name + "))");
      clauses.append(start > at ? " (%wire-set! " + at + " " + i + ") " : " ");
      clauses.append(fields.isEmpty() ? "x" : encodeAll(fields, "(cdr x)", start, result, misfit));
      clauses.append(')');
    }
    return clauses + " (else (%expected " + misfit + " x)))";
  }

  /** An empty {@code result} means that each field is a result of its own. */
  private static String encodeAll(
      List<Type.Field> fields, String list, int at, String result, String misfit) {
    List<Integer> offsets = offsets(fields, at);
    StringBuilder steps =
        new StringBuilder(
            "(let ((items (%%result-list %s %s %s)))".formatted(list, fields.size(), misfit));
    for (int i = 0; i < fields.size(); i++) {
      Type.Field field = fields.get(i);
      String part = encode(field.type(), offsets.get(i), result.isEmpty() ? field.name() : result);
      steps.append(" (let ((x (list-ref items ").append(i).append("))) ").append(part).append(')');
    }
    return steps + ")";
  }

  private static String range(Representation integer) {
    if (integer.kind() == Representation.Kind.UNSIGNED) {
      return "0 " + (integer.bits() == Long.SIZE ? Long.MAX_VALUE : (1L << integer.bits()) - 1);
    }
    long lowest = Long.MIN_VALUE >> Long.SIZE - integer.bits();
    return lowest + " " + ~lowest;
  }
}
