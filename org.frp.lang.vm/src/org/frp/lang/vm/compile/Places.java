package org.frp.lang.vm.compile;

import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Table;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.code.Operand;
import org.frp.lang.vm.link.Words;

/** Loads and stores. */
record Places(FunctionCode out, Store store, Terms terms) {
  private static final int NO_INDEX = -1;

  /** An offset in words, and a register to add to it, or {@link #NO_INDEX}. */
  private record Address(int offset, int index) {}

  void load(int to, Lvalue place, Type type) {
    boolean isTable = place.root() instanceof Table;
    int words = Words.ofScalar(type);
    Address address = address(place);
    if (address.index() == NO_INDEX && !isTable) {
      for (int i = 0; i < words; i++) {
        out.emit(
            Constants.isFloat(type) ? Opcode.LOADR : Opcode.LOAD, to + i, address.offset() + i);
      }
      return;
    }
    Address near = near(address);
    // The high half comes first, since the index may be the low half of the target.
    for (int i = words - 1; i >= 0; i--) {
      out.emit(isTable ? Opcode.CONSTX : Opcode.LOADX, to + i, near.index(), near.offset() + i);
    }
    if (Constants.isFloat(type)) {
      out.emit(Opcode.UNBITS, to, to);
    }
  }

  void store(Lvalue place, Scalar value) {
    Address address = address(place);
    if (address.index() == NO_INDEX) {
      store(address.offset(), value);
      return;
    }
    Address near = near(address);
    int from = terms.bits(value);
    for (int i = 0; i < Words.ofScalar(value.type()); i++) {
      out.emit(Opcode.STOREX, from + i, near.index(), near.offset() + i);
    }
  }

  void store(int address, Scalar value) {
    if (value instanceof Scalar.Constant constant) {
      int at = address;
      for (int word : Constants.words(constant)) {
        if (Operand.SMALL.holds(word)) {
          out.emit(Opcode.STOREI, word, at++);
        } else {
          out.emit(Opcode.STORE, terms.integer(word), at++);
        }
      }
    } else if (!(value instanceof Scalar.Undefined)) {
      int from = terms.register(value);
      for (int i = 0; i < Words.ofScalar(value.type()); i++) {
        out.emit(
            Constants.isFloat(value.type()) ? Opcode.STORER : Opcode.STORE, from + i, address + i);
      }
    }
  }

  private Address address(Lvalue place) {
    if (place.whole() == null) {
      return new Address(store.address(place), NO_INDEX);
    }
    Address whole = address(place.whole());
    if (place instanceof Lvalue.Field field) {
      int offset = Words.offset(field.type(), field.constructor(), field.field());
      return new Address(whole.offset() + offset, whole.index());
    }
    if (!(place instanceof Lvalue.Element element)) {
      return whole;
    }
    Type type = Store.typeOf(element);
    int size = place.root() instanceof Lvalue.Buffer ? Words.ofValue(type) : Words.ofScalar(type);
    if (element.index() instanceof Scalar.Constant constant) {
      return new Address(whole.offset() + (int) constant.bits() * size, whole.index());
    }
    int index = terms.register(element.index());
    if (size > 1) {
      index = combine(Opcode.MUL, index, terms.integer(size));
    }
    return new Address(
        whole.offset(),
        whole.index() == NO_INDEX ? index : combine(Opcode.ADD, whole.index(), index));
  }

  /** The same address with an index, and with an offset that fits into an instruction. */
  private Address near(Address address) {
    if (address.index() == NO_INDEX) {
      return new Address(0, terms.integer(address.offset()));
    }
    return Operand.COUNT.holds(address.offset() + 1)
        ? address
        : new Address(0, combine(Opcode.ADD, address.index(), terms.integer(address.offset())));
  }

  private int combine(Opcode opcode, int left, int right) {
    int result = out.reserve(1);
    out.emit(opcode, result, left, right);
    return result;
  }
}
