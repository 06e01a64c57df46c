package org.frp.lang.tokio.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.frp.lang.tokio.syntax.Printer.Style;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.NoSuchInstant;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** The global and static variables of one query. Each index of a name is a variable of its own. */
final class Store {
  private final Machine machine;
  private final Map<String, Var> globals = new HashMap<>();
  private final Map<String, Static> statics = new LinkedHashMap<>();
  private boolean hasOpenIndices;

  /** What was assigned at each instant, which holds until the next assignment. */
  private record Static(Struct name, TreeMap<Integer, Term> history) {}

  Store(Machine machine) {
    this.machine = machine;
  }

  /** The value of {@code *name}, whose indices are values already. */
  Term read(Term name, int time) {
    Struct struct = indexed(name, time);
    Term port = struct.arity() == 0 ? machine.world().read(struct.name(), time) : null;
    if (port != null) {
      return port;
    }
    if (isGlobal(struct)) {
      return machine.values().at(global(struct), time);
    }
    requireStatic(struct);
    if (time > machine.now() && machine.isJudging()) {
      throw new NoSuchInstant();
    }
    if (time > machine.now() && !machine.isLookingBack()) {
      throw new Fault("*" + spell(struct) + " is static, so @ cannot reach it; assign with <=");
    }
    Static variable = findStatic(struct);
    var entry = variable == null ? null : variable.history.floorEntry(time);
    Term value = entry == null ? new Cell() : entry.getValue();
    return machine.values().required(value, () -> "*" + spell(struct));
  }

  /** The whole variable that a term names, if it is a global's {@code *name}; else the term. */
  Term wholeVariable(Term term, int time) {
    if (term instanceof Struct reference && reference.is("*", 1)) {
      Struct name = nameIn(reference, time);
      boolean isOwn = isGlobal(name) && !machine.world().variables().contains(name.name());
      return isOwn ? global(name).at(time) : term;
    }
    return term;
  }

  boolean isStatic(Term term, int time) {
    return term.at(time) instanceof Struct reference
        && reference.is("*", 1)
        && machine.database().statics().contains(nameIn(reference, time).name());
  }

  private Struct nameIn(Struct reference, int time) {
    return indexed(machine.values().at(reference.argument(0), time), time);
  }

  /** Works out the arithmetic in the indices of a name. */
  private Struct indexed(Term name, int time) {
    if (!(name instanceof Struct struct)) {
      throw new Fault("* needs the name of a global or static variable");
    }
    return struct.arity() == 0
        ? struct
        : struct.with(
            struct.arguments().stream()
                .map(index -> machine.arithmetic().simplify(index, time))
                .toArray(Term[]::new));
  }

  private boolean isGlobal(Struct name) {
    return machine.database().globals().contains(name.name());
  }

  private Var global(Struct name) {
    return globals.computeIfAbsent(spell(name), spelling -> new Var("*" + spelling));
  }

  private String spell(Term name) {
    return name instanceof Struct struct && struct.arity() == 0
        ? struct.name()
        : machine.printer().print(name, 0, Style.QUOTED);
  }

  private void requireStatic(Struct name) {
    Database database = machine.database();
    if (database.statics().contains(name.name())) {
      return;
    }
    Set<String> known = new LinkedHashSet<>(machine.world().variables());
    known.addAll(new TreeSet<>(database.globals()));
    if (known.contains(name.name())) {
      throw new Fault("*" + spell(name) + " is not static; give it a value with = or <-");
    }
    known.addAll(database.statics());
    throw Predicates.unknownVariable(name.name(), known);
  }

  /** A part of an index that has no value matches anything, as in {@code *memory((A, _, Map))}. */
  private Static findStatic(Struct name) {
    Static exact = statics.get(spell(name));
    if (exact != null || !hasOpenIndices && isKnown(name)) {
      return exact;
    }
    return statics.values().stream()
        .filter(variable -> machine.unifier().canUnify(variable.name, name))
        .findFirst()
        .orElse(null);
  }

  private boolean isKnown(Term value) {
    return Terms.unknowns(value, 0, machine.budget()).isEmpty();
  }

  /**
   * Replaces the indices in the target of an assignment by their present values, if they have any.
   */
  Term fixIndices(Term target, int time) {
    if (target.at(time) instanceof Struct reference) {
      if (reference.is("*", 1) && isKnown(nameIn(reference, time))) {
        return reference.with(nameIn(reference, time));
      }
      if (reference.is("..", 2) && reference.argument(0).at(time).is("*", 1)) {
        return reference.with(fixIndices(reference.argument(0), time), reference.argument(1));
      }
    }
    return target;
  }

  /** The target is a static variable, or a field of one. */
  void assign(Term target, Term value, int time) {
    Term place = target.at(time);
    Term content = value;
    for (long depth = 0; place instanceof Struct access && access.is("..", 2); depth++) {
      machine.budget().visit(depth);
      place = access.argument(0).at(time);
      Term field = machine.values().at(access.argument(1), time);
      Term record = place;
      Term whole = machine.lapses().excusing(() -> machine.values().at(record, time));
      content = Fields.with(machine, whole, field, content);
    }
    if (!(place instanceof Struct reference && reference.is("*", 1))) {
      throw new Fault(
          ":= and <= assign to a static variable, such as *x; to compare numbers, write =<");
    }
    Struct name = nameIn(reference, time);
    requireStatic(name);
    TreeMap<Integer, Term> history = create(name).history;
    if (history.higherKey(time) != null) {
      throw new Fault("*" + spell(name) + " has been assigned at a later instant already");
    }
    Term before = history.put(time, content);
    machine.trail().record(() -> history.compute(time, (instant, assigned) -> before));
  }

  private Static create(Struct name) {
    Static variable = findStatic(name);
    if (variable == null) {
      String spelling = spell(name);
      variable = new Static((Struct) machine.values().copy(name, 0), new TreeMap<>());
      hasOpenIndices |= !isKnown(name);
      statics.put(spelling, variable);
      machine.trail().record(() -> statics.remove(spelling));
    }
    return variable;
  }
}
