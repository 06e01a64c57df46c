package org.frp.lang.scheme;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scheme.Assembler.Label;

/** Compiles the procedures that a program reaches, and lays them out as one image. */
final class Linker {
  private static final int LARGEST = 0xFFFF;

  /** Address 0 means no procedure. */
  private static final int FIRST_ADDRESS = 1;

  private final List<Assembler> procedures = new ArrayList<>();
  private final Map<Node.Lambda, Assembler> known = new IdentityHashMap<>();
  private final Deque<Node.Lambda> waiting = new ArrayDeque<>();
  private final Map<Variable, Integer> globals = new HashMap<>();
  private final List<Node> constants = new ArrayList<>();
  private final Map<String, Integer> offsets = new HashMap<>();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();

  private Linker() {}

  /**
   * @param topLevel runs after the quoted data are built
   * @param entries other procedures without parameters, whose addresses the image lists
   */
  static Image link(String file, Node topLevel, List<Node.Lambda> entries) {
    Linker linker = new Linker();
    Variable main = new Variable("main", true);
    main.lambda = new Node.Lambda(List.of(), false, topLevel, new Position(1, 1));
    linker.procedure(main.lambda);
    List<Label> labels = entries.stream().map(linker::procedure).toList();
    linker.compileWaiting();

    List<Node> steps = new ArrayList<>(linker.constants);
    steps.add(new Node.Call(Node.reference(main, Position.NONE), List.of(), Position.NONE));
    Label start =
        linker.procedure(new Node.Lambda(List.of(), false, new Node.Block(steps), Position.NONE));
    linker.compileWaiting();
    return linker.layOut(file, start, labels);
  }

  Assembler newProcedure() {
    Assembler code = new Assembler();
    procedures.add(code);
    return code;
  }

  /** The start of a procedure that captures nothing. */
  Label procedure(Node.Lambda lambda) {
    if (!known.containsKey(lambda)) {
      known.put(lambda, newProcedure());
      waiting.add(lambda);
    }
    return known.get(lambda).label();
  }

  int global(Variable variable) {
    return globals.computeIfAbsent(variable, unseen -> globals.size());
  }

  /** The global that holds a quoted list or vector. */
  int constant(Node.Quoted quoted) {
    Variable holder = new Variable("quote", true);
    constants.add(new Node.Assign(holder, quoted.builder()));
    return global(holder);
  }

  int intern(String string) {
    return offsets.computeIfAbsent(
        string,
        unseen -> {
          int offset = text.size();
          text.writeBytes((string + "\0").getBytes(StandardCharsets.UTF_8));
          return offset;
        });
  }

  private void compileWaiting() {
    while (!waiting.isEmpty()) {
      Node.Lambda lambda = waiting.remove();
      new Emitter(this, known.get(lambda), lambda).compile(null);
    }
  }

  private Image layOut(String file, Label start, List<Label> entries) {
    int size = FIRST_ADDRESS;
    for (Assembler procedure : procedures) {
      size = procedure.placeAt(size);
    }
    intern("");
    if (Math.max(size, text.size()) > LARGEST) {
      throw CompileError.limit(
          Position.NONE,
          "the program takes %d bytes of code and %d of text; the limit for each is %d"
              .formatted(size, text.size(), LARGEST));
    }
    byte[] code = new byte[size];
    List<Assembler.Line> lines = new ArrayList<>();
    procedures.forEach(procedure -> procedure.writeTo(code, lines));
    return new Image(
        file,
        code,
        text.toByteArray(),
        lines,
        globals.size(),
        start.address(),
        entries.stream().map(Label::address).toList());
  }
}
