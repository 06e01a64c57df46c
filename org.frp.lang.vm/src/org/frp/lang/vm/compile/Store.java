package org.frp.lang.vm.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Table;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.link.HostFunction;
import org.frp.lang.vm.link.Words;

/** Gives each cell, scratch array, call of C and table its words. */
final class Store {
  /** The verifier's limit. */
  private static final int MOST_WORDS = (1 << 28) - 1;

  private final Map<Lvalue, Integer> addresses = new HashMap<>();
  private final Map<Statement.Invoke, Integer> frames = new IdentityHashMap<>();
  private final List<Integer> constants = new ArrayList<>();
  private int words;

  Store(ScalarProgram code) {
    code.routines().forEach(routine -> routine.body.forEachStatement(this::layOutCall));
  }

  static HostFunction functionOf(Statement.Invoke call) {
    List<Variable> ports = call.pointers().stream().map(buffer -> buffer.variable).toList();
    return HostFunction.of(call.callee(), ports);
  }

  int words() {
    return words;
  }

  List<Integer> constants() {
    return constants;
  }

  int frame(Statement.Invoke call) {
    return frames.get(call);
  }

  /** Of a {@link Lvalue#root}. That of a table is among the constants. */
  int address(Lvalue root) {
    return addresses.computeIfAbsent(
        root, key -> root instanceof Table table ? addTable(table) : reserveFlat(typeOf(root)));
  }

  static Type typeOf(Lvalue place) {
    if (place instanceof Lvalue.Cell cell) {
      return cell.type;
    } else if (place instanceof Lvalue.Scratch scratch) {
      return scratch.type;
    } else if (place instanceof Table table) {
      return table.type();
    } else if (place instanceof Lvalue.Buffer buffer) {
      return buffer.variable.type();
    } else if (place instanceof Lvalue.Field field) {
      return field
          .type()
          .constructors()
          .get(field.constructor())
          .fields()
          .get(field.field())
          .type();
    }
    Type whole = typeOf(place.whole());
    return place instanceof Lvalue.Element ? ArrayTypes.elementOf(whole) : whole;
  }

  /** Each buffer belongs to one call, and lies in its words. */
  private void layOutCall(Statement statement) {
    if (statement instanceof Statement.Invoke call) {
      frames.put(call, words);
      List<Object> parts = new ArrayList<>(call.arguments());
      parts.addAll(call.pointers());
      parts.add(call.result());
      List<Type> types = functionOf(call).values();
      for (int i = 0; i < types.size(); i++) {
        int address = reserve(Words.ofValue(types.get(i)));
        if (parts.get(i) instanceof Lvalue.Buffer buffer
            && addresses.put(buffer, address) != null) {
          throw new IllegalStateException("two calls share the buffer " + buffer.variable);
        }
      }
    }
  }

  private int reserveFlat(Type type) {
    return reserve(ArrayTypes.lengthOf(type) * Words.ofScalar(ArrayTypes.elementOf(type)));
  }

  private int reserve(int count) {
    if (count > MOST_WORDS - words) {
      throw new UserError("the program needs more memory than the virtual machine has");
    }
    words += count;
    return words - count;
  }

  private int addTable(Table table) {
    int address = constants.size();
    table.entries().forEach(entry -> constants.addAll(Constants.words(entry)));
    return address;
  }
}
