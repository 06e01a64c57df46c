package org.frp.lang.scheme;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scheme.Assembler.Label;

/** Compiles one procedure. The height of S is known at every instruction. */
final class Emitter {
  private static final int CLOSURE_SLOT = 3;
  private static final int BYTE_MAX = 255;
  private static final int MOST_FRAME_WORDS = 0x7FFF;

  private record Target(Label label, int slot) {}

  private final Linker linker;
  private final Assembler code;
  private final Node.Lambda lambda;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final Map<Variable, Target> loops = new HashMap<>();
  private final List<Variable> captured = new ArrayList<>();
  private int height = CLOSURE_SLOT + 1;
  private int highest = height;

  Emitter(Linker linker, Assembler code, Node.Lambda lambda) {
    this.linker = linker;
    this.code = code;
    this.lambda = lambda;
  }

  /**
   * Returns the variables that the procedure captures.
   *
   * @param self the local that holds this very procedure, or null
   */
  List<Variable> compile(Variable self) {
    if (self != null) {
      slots.put(self, CLOSURE_SLOT);
    }
    code.markLine(lambda.position());
    grow(lambda.parameters().size());
    bind(lambda.parameters());
    box(lambda.parameters());
    value(lambda.body(), true);
    require(highest <= MOST_FRAME_WORDS, "needs too large a frame");
    require(captured.size() <= BYTE_MAX, "uses more than 255 variables from around it");
    code.setHeader(lambda, highest);
    return captured;
  }

  /** Leaves the value in R and S as it was; in tail position, returns it. */
  private void value(Node node, boolean isTail) {
    if (node instanceof Node.If branch) {
      conditional(branch, isTail);
    } else if (node instanceof Node.Or or) {
      Label end = code.label();
      value(or.first(), false);
      code.emit(Opcode.JUMP_TRUE, end);
      value(or.second(), isTail);
      code.place(end);
    } else if (node instanceof Node.Block block) {
      block(block, isTail);
    } else if (node instanceof Node.Let let) {
      let(let, null, isTail);
    } else if (node instanceof Node.Loop loop) {
      let(loop.entry(), loop.name(), isTail);
    } else if (node instanceof Node.Call call) {
      call(call, isTail);
    } else if (node instanceof Node.Operation operation) {
      operation(operation);
    } else {
      simple(node);
    }
    if (isTail) {
      code.emit(Opcode.RETURN);
    }
  }

  private void simple(Node node) {
    if (node instanceof Node.Constant constant) {
      constant(constant.value());
    } else if (node instanceof Node.Quoted quoted) {
      emitWord(Opcode.GLOBAL, linker.constant(quoted));
    } else if (node instanceof Node.Reference reference) {
      read(reference);
    } else if (node instanceof Node.Assign assign) {
      assign(assign.variable(), assign.value());
    } else {
      closure((Node.Lambda) node, null);
    }
  }

  private void constant(Atom atom) {
    if (atom instanceof Atom.Special special) {
      code.emit(Opcode.SPECIAL, special.ordinal());
    } else if (atom instanceof Atom.Char letter) {
      code.emit(Opcode.LITERAL, Kind.CHARACTER.ordinal(), letter.value(), 0);
    } else if (atom instanceof Atom.Text text) {
      int offset = linker.intern(text.text());
      code.emit(Opcode.LITERAL, text.kind().ordinal(), offset, offset >> 8);
    } else {
      byte[] digits = BigInteger.valueOf(((Atom.Int) atom).value()).toByteArray();
      int[] operands = new int[digits.length + 1];
      operands[0] = digits.length;
      for (int i = 0; i < digits.length; i++) {
        operands[i + 1] = digits[i];
      }
      if (digits.length == 1) {
        code.emit(Opcode.SMALL, digits[0]);
      } else {
        code.emit(Opcode.INTEGER, operands);
      }
    }
  }

  private void read(Node.Reference reference) {
    Variable variable = reference.variable();
    if (variable.isKnown()) {
      code.emitProcedure(linker.procedure(variable.lambda));
    } else if (variable.isGlobal) {
      code.markLine(reference.position());
      emitWord(Opcode.GLOBAL, linker.global(variable));
    } else {
      load(variable);
      if (variable.isBoxed()) {
        code.markLine(reference.position());
        code.emit(Opcode.UNBOX);
      }
    }
  }

  /** Loads a local's word, which may be its box. */
  private void load(Variable variable) {
    if (slots.containsKey(variable)) {
      code.emit(Opcode.LOCAL, slots.get(variable));
      return;
    }
    if (!captured.contains(variable)) {
      captured.add(variable);
    }
    code.emit(Opcode.FREE, captured.indexOf(variable));
  }

  private void assign(Variable variable, Node value) {
    if (variable.isGlobal) {
      value(value, false);
      emitWord(Opcode.SET_GLOBAL, linker.global(variable));
    } else {
      push(value);
      load(variable);
      code.emit(Opcode.SET_BOX);
      height--;
    }
  }

  private void closure(Node.Lambda inner, Variable self) {
    Assembler body = linker.newProcedure();
    List<Variable> variables = new Emitter(linker, body, inner).compile(self);
    if (variables.isEmpty()) {
      code.emitProcedure(body.label());
      return;
    }
    for (Variable variable : variables) {
      load(variable);
      push();
    }
    code.emit(Opcode.CLOSURE, body.label(), variables.size());
    height -= variables.size();
  }

  private void conditional(Node.If branch, boolean isTail) {
    Label otherwise = code.label();
    Label end = code.label();
    jump(branch.test(), false, otherwise);
    value(branch.then(), isTail);
    code.emit(Opcode.JUMP, end);
    code.place(otherwise);
    value(branch.otherwise(), isTail);
    code.place(end);
  }

  /** Jumps if the test's truth is {@code wanted}, and else goes on. */
  private void jump(Node test, boolean wanted, Label target) {
    if (test instanceof Node.Operation not && not.opcode() == Opcode.NOT) {
      jump(not.arguments().get(0), !wanted, target);
    } else if (test instanceof Node.Or or) {
      shortCircuit(or.first(), or.second(), true, wanted, target);
    } else if (test instanceof Node.If and && and.otherwise() == Node.FALSE) {
      shortCircuit(and.test(), and.then(), false, wanted, target);
    } else {
      value(test, false);
      code.emit(wanted ? Opcode.JUMP_TRUE : Opcode.JUMP_FALSE, target);
    }
  }

  /** For a test that is settled when the truth of {@code first} is {@code decisive}. */
  private void shortCircuit(
      Node first, Node second, boolean decisive, boolean wanted, Label target) {
    Label end = code.label();
    jump(first, decisive, decisive == wanted ? target : end);
    jump(second, wanted, target);
    code.place(end);
  }

  private void block(Node.Block block, boolean isTail) {
    int start = height;
    for (Node step : block.steps()) {
      if (step instanceof Node.Define define && define.variable().isBoxed()) {
        push(new Node.Constant(Atom.Special.UNDEFINED));
        bind(List.of(define.variable()));
        box(List.of(define.variable()));
      }
    }
    for (int i = 0; i < block.steps().size(); i++) {
      if (block.steps().get(i) instanceof Node.Define define) {
        define(define.variable(), define.value());
      } else {
        value(block.steps().get(i), isTail && i == block.steps().size() - 1);
      }
    }
    dropTo(start);
  }

  private void define(Variable variable, Node value) {
    if (variable.isKnown()) {
      return;
    }
    if (variable.isGlobal || variable.isBoxed()) {
      assign(variable, value);
      return;
    }
    if (value instanceof Node.Lambda inner) {
      closure(inner, variable);
      push();
    } else {
      push(value);
    }
    bind(List.of(variable));
  }

  private void let(Node.Let let, Variable loop, boolean isTail) {
    int start = height;
    let.values().forEach(this::push);
    bind(let.variables());
    if (loop != null) {
      requireSlot(start);
      Label top = code.label();
      code.place(top);
      loops.put(loop, new Target(top, start));
    }
    box(let.variables());
    value(let.body(), isTail);
    dropTo(start);
  }

  private void call(Node.Call call, boolean isTail) {
    int count = call.arguments().size();
    if (count > BYTE_MAX) {
      throw CompileError.limit(call.position(), "a call takes 255 arguments at most; use apply");
    }
    call.arguments().forEach(this::push);
    Variable callee = call.operator() instanceof Node.Reference name ? name.variable() : null;
    boolean replacesFrame = isTail && !keepsCaller(callee, call);
    if (loops.containsKey(callee)) {
      code.emit(Opcode.LOOP, loops.get(callee).label(), loops.get(callee).slot(), count);
    } else if (callee != null && callee.isKnown() && !callee.lambda.hasRest()) {
      code.markLine(call.position());
      Opcode opcode = replacesFrame ? Opcode.TAIL_KNOWN : Opcode.CALL_KNOWN;
      code.emit(opcode, linker.procedure(callee.lambda));
    } else {
      value(call.operator(), false);
      highest = Math.max(highest, height + 1);
      code.markLine(call.position());
      code.emit(replacesFrame ? Opcode.TAIL_CALL : Opcode.CALL, count);
    }
    height -= count;
  }

  /**
   * A fault in the library is reported at the line of the user's call, whose frame is therefore
   * kept. Only {@code apply} passes a tail position on.
   */
  private static boolean keepsCaller(Variable callee, Node.Call call) {
    return callee != null
        && callee.isKnown()
        && callee.lambda.position().equals(Position.NONE)
        && !call.position().equals(Position.NONE)
        && !callee.name.equals("apply");
  }

  private void operation(Node.Operation operation) {
    Opcode opcode = operation.opcode();
    List<Node> arguments = operation.arguments();
    if (opcode.hasThreeForms() && withOperand(operation)) {
      return;
    }
    int start = height;
    for (int i = 0; i < arguments.size(); i++) {
      if (i < arguments.size() - 1 || opcode == Opcode.PRIMITIVE) {
        push(arguments.get(i));
      } else {
        value(arguments.get(i), false);
      }
    }
    code.markLine(operation.position());
    switch (opcode) {
      case PRIMITIVE -> code.emit(opcode, operation.operand(), arguments.size());
      case IS -> code.emit(opcode, operation.operand());
      default -> code.emit(opcode);
    }
    height = start;
  }

  /** Uses the form of an operation that names its second argument, if there is one. */
  private boolean withOperand(Node.Operation operation) {
    Node second = operation.arguments().get(1);
    int slot = plainSlot(second);
    if (slot < 0 && !isSmall(second)) {
      return false;
    }
    value(operation.arguments().get(0), false);
    code.markLine(operation.position());
    if (slot >= 0) {
      code.emit(operation.opcode().withLocal(), slot);
    } else {
      long small = ((Atom.Int) ((Node.Constant) second).value()).value();
      code.emit(operation.opcode().withSmall(), (int) small);
    }
    return true;
  }

  private static boolean isSmall(Node node) {
    return node instanceof Node.Constant constant
        && constant.value() instanceof Atom.Int integer
        && integer.value() == (byte) integer.value();
  }

  /** The word of the frame that holds a node's value, or -1. */
  private int plainSlot(Node node) {
    return node instanceof Node.Reference reference && !reference.variable().isBoxed()
        ? slots.getOrDefault(reference.variable(), -1)
        : -1;
  }

  private void push(Node node) {
    int slot = plainSlot(node);
    if (slot >= 0) {
      code.emit(Opcode.PUSH_LOCAL, slot);
      grow(1);
    } else {
      value(node, false);
      push();
    }
  }

  private void push() {
    code.emit(Opcode.PUSH);
    grow(1);
  }

  private void grow(int words) {
    height += words;
    highest = Math.max(highest, height);
  }

  private void dropTo(int start) {
    if (height > start) {
      code.emit(Opcode.DROP, height - start);
    }
    height = start;
  }

  /** Names the top words of S. */
  private void bind(List<Variable> variables) {
    int slot = height - variables.size();
    for (Variable variable : variables) {
      requireSlot(slot);
      slots.put(variable, slot++);
    }
  }

  private void box(List<Variable> variables) {
    variables.stream()
        .filter(Variable::isBoxed)
        .forEach(variable -> code.emit(Opcode.BOX, slots.get(variable)));
  }

  private void emitWord(Opcode opcode, int word) {
    code.emit(opcode, word, word >> 8);
  }

  private void requireSlot(int slot) {
    require(slot <= BYTE_MAX, "holds more than 250 variables and waiting operands at once");
  }

  private void require(boolean holds, String excess) {
    if (!holds) {
      throw CompileError.limit(lambda.position(), "this procedure " + excess + "; split it");
    }
  }
}
