package org.frp.lang.tokio.scenario;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;
import org.frp.lang.tokio.term.Domain;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** Between a module's values and terms. The recursion here follows a type, never a term. */
final class Conversions {
  /** What a device that is off, or a node of a state that is not active, reads as. */
  static final Struct OFF = Struct.of("off");

  private static final int MOST_VALUES = 1 << 12;

  private static final Domain TRUTH =
      new Domain(
          describe(Type.BOOL),
          Map.of(new Key("true", 0), List.of(), new Key("false", 0), List.of()));
  private static final Domain LIST =
      new Domain("an array, as a list", Map.of(new Key(Struct.CONS, 2), List.of()));
  private static final Struct TRUE = Struct.of("true").among(TRUTH);
  private static final Struct FALSE = Struct.of("false").among(TRUTH);

  private final Map<Type.Data, Domain> domains = new IdentityHashMap<>();

  Term term(Value value) {
    if (value instanceof Value.Bool truth) {
      return truth.value() ? TRUE : FALSE;
    } else if (value instanceof Value.Int whole) {
      return integer(whole);
    } else if (value instanceof Value.Real real) {
      // By way of its digits, so that the Float 0.1 is the 0.1 that a scenario writes.
      return new Real(Double.parseDouble(real.toString()), true);
    } else if (value instanceof Value.Array array) {
      return ((Struct) Struct.list(array.elements().stream().map(this::term).toList())).among(LIST);
    }
    Value.Data data = (Value.Data) value;
    List<Term> fields = data.fields().stream().map(this::term).toList();
    int last = fields.size() - 1;
    return data.type().isTuple()
        ? Struct.chain(",", fields.subList(0, last), fields.get(last))
        : Struct.of(data.constructorName(), fields.toArray(Term[]::new))
            .among(domains.computeIfAbsent(data.type(), Conversions::domain));
  }

  private static Int integer(Value.Int whole) {
    return whole.value() >= 0 ? Int.of(whole.value()) : new Int(new BigInteger(whole.toString()));
  }

  private static Domain domain(Type.Data type) {
    Map<Key, List<String>> members = new HashMap<>();
    for (Type.Constructor each : type.constructors()) {
      members.put(
          new Key(each.name(), each.fields().size()),
          each.fields().stream().map(Type.Field::name).map(String::valueOf).toList());
    }
    return new Domain(describe(type), members);
  }

  /** Empty if the term is no value of the type. With {@code partly}, an unknown is zero. */
  static Optional<Value> value(Term given, Type type, boolean partly) {
    Term term = given.resolved();
    if (isUnknown(term)) {
      return partly ? Optional.of(Value.zero(type)) : Optional.empty();
    } else if (type instanceof Type.Primitive number) {
      return number(term, number);
    } else if (type instanceof Type.Array array) {
      return array(term, array, partly);
    } else if (type instanceof Type.Data data) {
      return term instanceof Struct struct ? data(struct, data, partly) : Optional.empty();
    }
    boolean isTrue = term.is("true", 0);
    return isTrue || term.is("false", 0) ? Optional.of(Value.of(isTrue)) : Optional.empty();
  }

  private static boolean isUnknown(Term term) {
    return !(term instanceof Struct || term.isNumber());
  }

  private static Optional<Value> number(Term term, Type.Primitive type) {
    if (type.representation().isReal() && term.isNumber()) {
      double real = term instanceof Int whole ? whole.value().doubleValue() : ((Real) term).value();
      return Optional.of(new Value.Real(real, type));
    }
    return term instanceof Int whole
        ? Optional.of(new Value.Int(whole.value().longValue(), type))
            .filter(stored -> integer(stored).equals(whole))
            .map(Value.class::cast)
        : Optional.empty();
  }

  private static Optional<Value> array(Term list, Type.Array type, boolean partly) {
    List<Value> elements = new ArrayList<>();
    Term rest = list;
    for (int i = 0; i < type.length(); i++) {
      Term element = rest;
      if (rest instanceof Struct link && link.is(Struct.CONS, 2)) {
        element = link.argument(0);
        rest = link.argument(1).resolved();
      } else if (!isUnknown(rest)) {
        return Optional.empty();
      }
      value(element, type.element(), partly).ifPresent(elements::add);
    }
    return elements.size() == type.length() && (rest.is("[]", 0) || partly && isUnknown(rest))
        ? Optional.of(new Value.Array(type, elements))
        : Optional.empty();
  }

  private static Optional<Value> data(Struct struct, Type.Data type, boolean partly) {
    int constructor = type.isTuple() ? 0 : type.indexOf(struct.name());
    if (constructor < 0) {
      return Optional.empty();
    }
    List<Type.Field> fields = type.constructors().get(constructor).fields();
    List<Term> parts = type.isTuple() ? members(struct, fields.size()) : struct.arguments();
    if (parts.size() != fields.size()) {
      return Optional.empty();
    }
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      value(parts.get(i), fields.get(i).type(), partly).ifPresent(values::add);
    }
    return values.size() == parts.size()
        ? Optional.of(new Value.Data(type, constructor, values))
        : Optional.empty();
  }

  private static List<Term> members(Term tuple, int width) {
    List<Term> members = new ArrayList<>();
    Term rest = tuple;
    while (members.size() < width - 1 && rest instanceof Struct pair && pair.is(",", 2)) {
      members.add(pair.argument(0));
      rest = pair.argument(1).resolved();
    }
    do {
      members.add(rest);
    } while (isUnknown(rest) && members.size() < width);
    return members;
  }

  /** The type's name, and how its values are written. */
  static String describe(Type type) {
    if (type instanceof Type.Data data && !data.isTuple()) {
      return data.constructors().stream()
          .map(each -> "'" + each.name() + "'" + (each.fields().isEmpty() ? "" : "(...)"))
          .collect(Collectors.joining(", ", type + " (", ")"));
    }
    return type instanceof Type.Bool ? "Bool (true, false)" : type.toString();
  }

  /** Every value of a type; none if it holds numbers, or has thousands. */
  static List<Value> all(Type type) {
    if (type instanceof Type.Array array) {
      return rows(Collections.nCopies(array.length(), array.element())).stream()
          .<Value>map(row -> new Value.Array(array, row))
          .toList();
    }
    if (!(type instanceof Type.Data data)) {
      return type instanceof Type.Bool ? List.of(Value.FALSE, Value.TRUE) : List.of();
    }
    List<Value> all = new ArrayList<>();
    for (int constructor = 0; constructor < data.constructors().size(); constructor++) {
      List<Type.Field> fields = data.constructors().get(constructor).fields();
      List<List<Value>> rows = rows(fields.stream().map(Type.Field::type).toList());
      if (rows.isEmpty() || rows.size() + all.size() > MOST_VALUES) {
        return List.of();
      }
      for (List<Value> row : rows) {
        all.add(new Value.Data(data, constructor, row));
      }
    }
    return all;
  }

  /** Every way to take one value of each type; none if {@link #all} would give up. */
  private static List<List<Value>> rows(List<Type> types) {
    List<List<Value>> rows = List.of(List.of());
    for (Type type : types) {
      List<Value> choices = all(type);
      if (choices.isEmpty() || rows.size() * choices.size() > MOST_VALUES) {
        return List.of();
      }
      rows = product(rows, choices);
    }
    return rows;
  }

  private static List<List<Value>> product(List<List<Value>> rows, List<Value> choices) {
    List<List<Value>> longer = new ArrayList<>();
    for (List<Value> row : rows) {
      for (Value choice : choices) {
        longer.add(new ArrayList<>(row));
        longer.get(longer.size() - 1).add(choice);
      }
    }
    return longer;
  }
}
