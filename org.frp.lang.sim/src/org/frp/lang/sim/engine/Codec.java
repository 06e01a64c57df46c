package org.frp.lang.sim.engine;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;
import org.frp.lang.util.UserError;

/** The host's end of the stream that {@code frp_replay.h} describes. */
final class Codec {
  private static final int HEXADECIMAL = 16;

  private final InputStream in;
  private final OutputStream out;
  private final StringBuilder unsent = new StringBuilder();

  Codec(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  String unsent() {
    return unsent.toString();
  }

  int unsentBytes() {
    return unsent.length();
  }

  void flush() throws IOException {
    out.write(unsent.toString().getBytes(StandardCharsets.US_ASCII));
    out.flush();
    unsent.setLength(0);
  }

  void put(long word) {
    unsent.append(Long.toHexString(word)).append(' ');
  }

  void put(Value value) {
    if (value instanceof Value.Bool bool) {
      put(bool.value() ? 1 : 0);
    } else if (value instanceof Value.Int integer) {
      put(integer.value());
    } else if (value instanceof Value.Real real) {
      put(Integer.toUnsignedLong(Float.floatToRawIntBits((float) real.value())));
      put(Double.doubleToRawLongBits(real.value()));
    } else if (value instanceof Value.Data data) {
      put(data.constructor());
      data.fields().forEach(this::put);
    } else if (value instanceof Value.Array array) {
      array.elements().forEach(this::put);
    }
  }

  long get() throws IOException {
    long word = 0;
    for (int next = in.read(); next != ' '; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (Character.digit(next, HEXADECIMAL) >= 0) {
        word = word * HEXADECIMAL + Character.digit(next, HEXADECIMAL);
      } else if (next != '\n' && next != '\r') {
        throw new IOException("the program sent something that is no part of a trace");
      }
    }
    return word;
  }

  Value get(Type type) throws IOException {
    if (type instanceof Type.Array array) {
      List<Value> elements = new ArrayList<>();
      while (elements.size() < array.length()) {
        elements.add(get(array.element()));
      }
      return new Value.Array(array, List.copyOf(elements));
    }
    long first = get();
    if (type instanceof Type.Primitive number) {
      if (!number.representation().isReal()) {
        return new Value.Int(first, number);
      }
      long bits = get();
      return new Value.Real(
          first == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits),
          number);
    }
    if (!(type instanceof Type.Data data)) {
      return Value.of(first != 0);
    }
    int constructor = data.constructors().size() == 1 ? 0 : (int) first;
    if (constructor < 0 || constructor >= data.constructors().size()) {
      throw new UserError("the program's C gave " + first + ", which is no constructor of " + type);
    }
    List<Value> fields = new ArrayList<>();
    for (Type.Field field : data.constructors().get(constructor).fields()) {
      fields.add(get(field.type()));
    }
    return new Value.Data(data, constructor, List.copyOf(fields));
  }
}
