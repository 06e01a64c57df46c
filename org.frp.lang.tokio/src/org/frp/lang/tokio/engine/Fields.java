package org.frp.lang.tokio.engine;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/**
 * {@code Value..field}. A number, or a name that {@code fields/1} declares, is a position in a
 * tuple or compound term. Any other name is looked up in a list of {@code name=Value}.
 */
final class Fields {
  private static final int WIDEST = 1000;

  private Fields() {}

  static Term read(Machine machine, Term whole, Term field) {
    if (whole instanceof Cell) {
      return new Cell();
    }
    int position = position(machine, whole, field);
    if (position < 0) {
      for (Term entry : entries(machine, whole, field)) {
        if (isEntryFor(entry, field)) {
          return ((Struct) entry).argument(1);
        }
      }
      return new Cell();
    }
    return parts(machine, whole, field, position).get(position);
  }

  /** The whole with another value in one field. */
  static Term with(Machine machine, Term whole, Term field, Term value) {
    int position = position(machine, whole, field);
    if (position < 0) {
      List<Term> entries = entries(machine, whole instanceof Cell ? Struct.NIL : whole, field);
      entries.removeIf(entry -> isEntryFor(entry, field));
      entries.add(Struct.of("=", field, value));
      return Struct.list(entries);
    }
    List<Term> parts = parts(machine, whole, field, position);
    parts.set(position, value);
    if (whole instanceof Struct struct && !struct.is(",", 2)) {
      return struct.with(parts.toArray(Term[]::new));
    }
    return Struct.chain(",", parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
  }

  /** From 0; or -1 for a field that goes by its name. */
  private static int position(Machine machine, Term whole, Term field) {
    if (whole instanceof Struct list && list.domain() != null && list.is(Struct.CONS, 2)) {
      throw new Fault("an array has no fields; read an element with nth0(Index, *name, Element)");
    }
    if (whole instanceof Struct struct && struct.domain() != null && !field.isNumber()) {
      List<String> names = struct.domain().members().get(struct.key());
      int position = field instanceof Struct name ? names.indexOf(name.name()) : -1;
      if (position >= 0) {
        return position;
      }
    }
    if (field instanceof Int number
        && number.value().signum() > 0
        && number.value().doubleValue() <= WIDEST) {
      return number.value().intValue() - 1;
    }
    if (field instanceof Struct name && name.arity() == 0) {
      return whole.is(Struct.CONS, 2) || whole instanceof Cell
          ? -1
          : machine.database().fields().getOrDefault(name.name(), -1);
    }
    throw missing(machine, whole, field);
  }

  private static List<Term> parts(Machine machine, Term whole, Term field, int position) {
    List<Term> parts =
        whole instanceof Struct struct && !struct.is(",", 2)
            ? new ArrayList<>(struct.arguments())
            : Terms.unchain(",", whole, 0, machine.budget());
    if (position >= parts.size()) {
      throw missing(machine, whole, field);
    }
    return parts;
  }

  private static List<Term> entries(Machine machine, Term whole, Term field) {
    if (!whole.is(Struct.CONS, 2) && !whole.is("[]", 0)) {
      throw missing(machine, whole, field);
    }
    return Terms.items(whole, 0, machine.budget());
  }

  private static boolean isEntryFor(Term entry, Term field) {
    return entry instanceof Struct pair
        && pair.is("=", 2)
        && pair.argument(0).resolved().is(((Struct) field).name(), 0);
  }

  private static Fault missing(Machine machine, Term whole, Term field) {
    return new Fault(
        "%s has no field %s; name the parts of a tuple with fields([a, b]), or count them from 1"
            .formatted(machine.printer().excerpt(whole, 0), machine.printer().excerpt(field, 0)));
  }
}
