package org.frp.lang.generator;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/** Names a local that the program does not, after where it goes or what it is made of. */
final class MadeUpNames {
  private static final int LONGEST_DESCRIPTION = 32;

  private static final List<String> INDICES = List.of("i", "j", "k");

  private record Purpose(String name, Origin origin) {}

  private static final Map<Object, String> WORDS =
      Map.ofEntries(
          Map.entry(BinaryOperator.ADD, "plus"),
          Map.entry(BinaryOperator.SUBTRACT, "minus"),
          Map.entry(BinaryOperator.MULTIPLY, "times"),
          Map.entry(BinaryOperator.DIVIDE, "div"),
          Map.entry(BinaryOperator.REMAINDER, "mod"),
          Map.entry(BinaryOperator.EQUAL, "is"),
          Map.entry(BinaryOperator.NOT_EQUAL, "is_not"),
          Map.entry(BinaryOperator.LESS, "below"),
          Map.entry(BinaryOperator.GREATER, "above"),
          Map.entry(BinaryOperator.LESS_OR_EQUAL, "up_to"),
          Map.entry(BinaryOperator.GREATER_OR_EQUAL, "reaches"),
          Map.entry(Scalar.Special.AND, "and"),
          Map.entry(Scalar.Special.OR, "or"));

  /** The name of the place or parameter that takes a local as it is. */
  private final Map<Scalar, String> destinations = new IdentityHashMap<>();

  /** Something that a local helps to compute. */
  private final Map<Scalar, Purpose> purposes = new IdentityHashMap<>();

  private final Function<Local, String> printed;

  /** {@code printed} gives the name in C of a local that has been declared. */
  MadeUpNames(Routine routine, Function<Local, String> printed) {
    this.printed = printed;
    routine.body.yields().forEach(value -> serve(value, new Purpose(routine.name, Origin.NONE)));
    survey(routine.body);
  }

  /** The best first. {@code value} is null unless a single term defines the local. */
  Iterable<String> of(Local local, Scalar value) {
    String first = local.name != null ? local.name : local.hint;
    if (first == null) {
      first = madeUp(local, value);
    }
    if (first.equals(INDICES.get(0))) {
      return INDICES;
    }
    List<String> names = new ArrayList<>(List.of(first));
    if (local.name != null && local.hint != null) {
      names.add(local.hint);
    }
    if (purposes.containsKey(local) && !first.startsWith(purposes.get(local).name())) {
      names.add(purposes.get(local).name() + "_" + first);
    }
    return names;
  }

  /** Of a local that is no node, that of the first node which it helps to compute. */
  Origin originOf(Local local) {
    return local.name == null && local.origin == Origin.NONE && purposes.containsKey(local)
        ? purposes.get(local).origin()
        : local.origin;
  }

  private String madeUp(Local local, Scalar value) {
    if (value instanceof Scalar.Content content) {
      return nameOf(content.place());
    }
    if (destinations.containsKey(local)) {
      return destinations.get(local);
    }
    String description = value instanceof Scalar.Apply apply ? describe(apply) : null;
    if (description != null && description.length() <= LONGEST_DESCRIPTION) {
      return description;
    }
    String role = local.type().equals(Type.BOOL) ? "condition" : "term";
    return purposes.get(local) == null ? role : purposes.get(local).name() + "_" + role;
  }

  /** From the end, so that a statement's own purpose is known before that of its operands. */
  private void survey(Arm arm) {
    for (Statement statement : Lists.reverse(arm.body())) {
      List<Local> results = statement.results();
      for (Arm inner : statement.arms()) {
        for (int i = 0; i < results.size(); i++) {
          serve(inner.yields().get(i), purposeOf(results.get(i)));
        }
        survey(inner);
      }
      Purpose purpose = results.isEmpty() ? null : purposeOf(results.get(0));
      if (statement instanceof Statement.Store store) {
        purpose = new Purpose(nameOf(store.place()), Origin.NONE);
        boolean isKept = store.place().root() instanceof Lvalue.Cell;
        destinations.put(store.value(), (isKept ? "new_" : "") + purpose.name());
      } else if (statement instanceof Statement.Call call) {
        call.forEachArgument((parameter, value) -> destinations.putIfAbsent(value, parameter.name));
        for (Local result : results) {
          destinations.putIfAbsent(result, call.callee().name + "_result");
        }
      }
      for (Scalar operand : statement.operands()) {
        serve(operand, purpose);
      }
    }
  }

  private Purpose purposeOf(Local local) {
    String name = local.name != null ? local.name : local.hint;
    return name == null ? purposes.get(local) : new Purpose(name, local.origin);
  }

  private void serve(Scalar term, Purpose purpose) {
    if (term instanceof Scalar.Apply apply) {
      apply.operands().forEach(operand -> serve(operand, purpose));
    } else if (term instanceof Scalar.Content content) {
      content.place().indices().forEach(index -> serve(index, purpose));
    } else if (term instanceof Local && purpose != null) {
      purposes.put(term, purpose);
    }
  }

  /** Null if it has no words. */
  private String describe(Scalar term) {
    if (term instanceof Local local) {
      return printed.apply(local);
    } else if (term instanceof Scalar.Content content) {
      return nameOf(content.place());
    } else if (term instanceof Scalar.Constant constant) {
      return constant.type() instanceof Type.Data data
          ? data.constructors().get((int) constant.bits()).name()
          : Widths.covers(term.type()) && constant.bits() >= 0 ? "" + constant.bits() : null;
    }
    return term instanceof Scalar.Apply apply ? describeOperation(apply) : null;
  }

  private String describeOperation(Scalar.Apply apply) {
    List<String> parts = apply.operands().stream().map(this::describe).toList();
    Object operator = apply.meaning();
    if (parts.contains(null) || apply.operands().get(0) instanceof Scalar.Constant) {
      return null;
    } else if (WORDS.containsKey(operator)) {
      return String.join("_" + WORDS.get(operator) + "_", parts);
    } else if (operator == Scalar.Special.CONVERT) {
      return parts.get(0) + "_as_" + apply.type().toString().toLowerCase(Locale.ROOT);
    } else if (operator == UnaryOperator.NOT || operator == UnaryOperator.NEGATE) {
      return (operator == UnaryOperator.NOT ? "not_" : "minus_") + parts.get(0);
    }
    return operator instanceof String function ? function + "_" + parts.get(0) : null;
  }

  private static String nameOf(Lvalue place) {
    if (place instanceof Lvalue.Cell cell) {
      return cell.name;
    } else if (place instanceof Lvalue.Buffer buffer) {
      return buffer.variable.name();
    } else if (place instanceof Lvalue.Scratch array) {
      return array.name;
    } else if (place instanceof Lvalue.Field field) {
      String name =
          field.type().constructors().get(field.constructor()).fields().get(field.field()).name();
      return nameOf(place.whole()) + "_" + (name.isEmpty() ? field.field() : name);
    } else if (place.whole() == null) {
      return "table";
    }
    String part =
        place instanceof Lvalue.Tag ? "_tag" : place instanceof Lvalue.Element ? "_element" : "";
    return nameOf(place.whole()) + part;
  }
}
