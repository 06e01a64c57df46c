package org.frp.lang.scheme;

import java.util.List;

/** An expression, with its names resolved and the derived forms gone. */
sealed interface Node {
  Constant FALSE = new Constant(Atom.Special.FALSE);
  Constant TRUE = new Constant(Atom.Special.TRUE);
  Constant NIL = new Constant(Atom.Special.NIL);
  Constant UNSPECIFIED = new Constant(Atom.Special.UNSPECIFIED);

  static Constant integer(long value) {
    return new Constant(new Atom.Int(value));
  }

  static Reference reference(Variable variable, Position position) {
    variable.references++;
    variable.isReadEarly |= !variable.isDefined;
    return new Reference(variable, position);
  }

  record Constant(Atom value) implements Node {}

  /** A quoted list or vector, which is built once, when the program starts. */
  record Quoted(Node builder) implements Node {}

  record Reference(Variable variable, Position position) implements Node {}

  record Assign(Variable variable, Node value) implements Node {}

  record If(Node test, Node then, Node otherwise) implements Node {}

  /** The value of {@code first} unless that is false. */
  record Or(Node first, Node second) implements Node {}

  /** With {@code hasRest}, the last parameter takes a list of the remaining arguments. */
  record Lambda(List<Variable> parameters, boolean hasRest, Node body, Position position)
      implements Node {
    int required() {
      return parameters.size() - (hasRest ? 1 : 0);
    }

    boolean accepts(int arguments) {
      return hasRest ? arguments >= required() : arguments == required();
    }
  }

  /** Steps in order; the last gives the value. Those that are a {@link Define} bind for all. */
  record Block(List<Node> steps) implements Node {}

  /** A step of a {@link Block}. */
  record Define(Variable variable, Node value) implements Node {}

  record Let(List<Variable> variables, List<Node> values, Node body) implements Node {}

  /** A named let whose name is only called in tail position. It runs in the frame around it. */
  record Loop(Variable name, Let entry) implements Node {}

  record Call(Node operator, List<Node> arguments, Position position) implements Node {}

  /**
   * An instruction. Its last argument is in R and the others are on S; a primitive has all on S.
   *
   * @param operand the byte after {@link Opcode#IS} or {@link Opcode#PRIMITIVE}
   */
  record Operation(Opcode opcode, int operand, List<Node> arguments, Position position)
      implements Node {
    static Operation of(Opcode opcode, Position position, Node... arguments) {
      return new Operation(opcode, 0, List.of(arguments), position);
    }

    static Operation of(Primitive primitive, Position position, Node... arguments) {
      return new Operation(Opcode.PRIMITIVE, primitive.ordinal(), List.of(arguments), position);
    }
  }
}
