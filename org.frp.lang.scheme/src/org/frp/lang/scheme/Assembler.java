package org.frp.lang.scheme;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The bytes of one procedure, with the addresses in them left open until it is placed. */
final class Assembler {
  /** An offset in a procedure. */
  static final class Label {
    private final Assembler owner;
    private int offset;
    private boolean isUsed;

    private Label(Assembler owner) {
      this.owner = owner;
    }

    int address() {
      return owner.base + offset;
    }
  }

  private record Hole(int offset, Label label) {}

  /** From this offset or address on, the code belongs to this line. */
  record Line(int start, int number) {}

  private static final int HEADER_BYTES = 4;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final List<Hole> holes = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final byte[] header = new byte[HEADER_BYTES];
  private boolean isReachable = true;
  private int base;

  Assembler() {
    bytes.writeBytes(header);
  }

  /** A new label is at the procedure's header until it is placed. */
  Label label() {
    return new Label(this);
  }

  void place(Label label) {
    label.offset = bytes.size();
    isReachable |= label.isUsed;
  }

  void setHeader(Node.Lambda lambda, int frameWords) {
    header[0] = (byte) lambda.required();
    header[1] = (byte) (lambda.hasRest() ? 1 : 0);
    header[2] = (byte) frameWords;
    header[3] = (byte) (frameWords >> 8);
  }

  void markLine(Position position) {
    if (isReachable) {
      lines.add(new Line(bytes.size(), position.line()));
    }
  }

  /** Writes nothing where no jump leads. */
  void emit(Opcode opcode, int... operands) {
    emit(opcode, List.of(), List.of(), operands);
  }

  void emit(Opcode opcode, Label target, int... operands) {
    emit(opcode, List.of(), List.of(target), operands);
  }

  void emitProcedure(Label start) {
    emit(Opcode.LITERAL, List.of(Kind.PROCEDURE), List.of(start));
  }

  private void emit(Opcode opcode, List<Kind> kinds, List<Label> targets, int... operands) {
    if (!isReachable) {
      return;
    }
    bytes.write(opcode.ordinal());
    kinds.forEach(kind -> bytes.write(kind.ordinal()));
    for (Label target : targets) {
      target.isUsed = true;
      holes.add(new Hole(bytes.size(), target));
      bytes.writeBytes(new byte[2]);
    }
    for (int operand : operands) {
      bytes.write(operand);
    }
    isReachable =
        switch (opcode) {
          case JUMP, LOOP, RETURN, TAIL_CALL, TAIL_KNOWN, TAIL_APPLY -> false;
          default -> true;
        };
  }

  /** Gives the procedure its address, and returns the next free one. */
  int placeAt(int address) {
    base = address;
    return base + bytes.size();
  }

  /** For after every procedure is placed. */
  void writeTo(byte[] code, List<Line> table) {
    System.arraycopy(bytes.toByteArray(), 0, code, base, bytes.size());
    System.arraycopy(header, 0, code, base, HEADER_BYTES);
    for (Hole hole : holes) {
      code[base + hole.offset()] = (byte) hole.label().address();
      code[base + hole.offset() + 1] = (byte) (hole.label().address() >> 8);
    }
    for (Line line : lines) {
      if (table.isEmpty() || table.get(table.size() - 1).number() != line.number()) {
        table.add(new Line(base + line.start(), line.number()));
      }
    }
  }
}
