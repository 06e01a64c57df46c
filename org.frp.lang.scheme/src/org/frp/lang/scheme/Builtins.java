package org.frp.lang.scheme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.frp.lang.scheme.Node.Operation;

/** The calls that become instructions. */
final class Builtins {
  private static final int ANY = Integer.MAX_VALUE;
  private static final int LONGEST_ACCESSOR = 4;
  private static final int FIRST_LED = 61;
  private static final int FIRST_ANALOG = 14;

  /** Each item waits in the frame, so a longer list is left to the library. */
  private static final int LONGEST_INLINE_LIST = 4096;

  private record Rule(int fewest, int most, BiFunction<List<Node>, Position, Node> build) {}

  private static final Map<String, Rule> RULES = new LinkedHashMap<>();
  private static final Map<String, Integer> PINS = new LinkedHashMap<>();

  static {
    numbers();
    data();
    system();
  }

  private Builtins() {}

  static Set<String> names() {
    return RULES.keySet();
  }

  static Set<String> pinNames() {
    return PINS.keySet();
  }

  static Optional<Node> pin(String name) {
    return Optional.ofNullable(PINS.get(name)).map(Node::integer);
  }

  /** How many arguments a builtin takes, if the library has no procedure of its name. */
  static int arity(String name) {
    return RULES.get(name).fewest();
  }

  static boolean isInlined(String name, int arguments) {
    Rule rule = RULES.get(name);
    return rule != null && arguments >= rule.fewest() && arguments <= rule.most();
  }

  static Node inline(String name, List<Node> arguments, Position position) {
    return RULES.get(name).build().apply(arguments, position);
  }

  static Node list(List<Node> items, Position position) {
    Node list = Node.NIL;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = Operation.of(Opcode.CONS, position, items.get(i), list);
    }
    return list;
  }

  private static void numbers() {
    chain("+", (a, b, at) -> Operation.of(Opcode.ADD, at, a, b));
    chain("*", (a, b, at) -> Operation.of(Primitive.MULTIPLY, at, a, b));
    chain("bitwise-and", (a, b, at) -> Operation.of(Primitive.AND, at, a, b));
    chain("bitwise-ior", (a, b, at) -> Operation.of(Primitive.OR, at, a, b));
    chain("bitwise-xor", (a, b, at) -> Operation.of(Primitive.XOR, at, a, b));
    Binary subtract = (a, b, at) -> Operation.of(Opcode.SUBTRACT, at, a, b);
    RULES.put(
        "-",
        new Rule(
            1,
            ANY,
            (terms, at) ->
                terms.size() == 1
                    ? subtract.apply(Node.integer(0), terms.get(0), at)
                    : fold(subtract, terms, at)));
    opcode("=", 2, Opcode.EQUAL);
    opcode("<", 2, Opcode.LESS);
    opcode(">", 2, Opcode.GREATER);
    fixed("<=", 2, (pair, at) -> Operation.of(Opcode.NOT, at, inline(">", pair, at)));
    fixed(">=", 2, (pair, at) -> Operation.of(Opcode.NOT, at, inline("<", pair, at)));
    sign("zero?", Opcode.EQUAL);
    sign("positive?", Opcode.GREATER);
    sign("negative?", Opcode.LESS);
    primitive("quotient", 2, Primitive.QUOTIENT);
    primitive("remainder", 2, Primitive.REMAINDER);
    primitive("modulo", 2, Primitive.MODULO);
    primitive("arithmetic-shift", 2, Primitive.SHIFT);
  }

  private static void data() {
    opcode("eq?", 2, Opcode.SAME);
    opcode("eqv?", 2, Opcode.SAME);
    opcode("not", 1, Opcode.NOT);
    opcode("null?", 1, Opcode.IS_NULL);
    Map.of(
            "symbol?", Kind.SYMBOL,
            "string?", Kind.STRING,
            "char?", Kind.CHARACTER,
            "procedure?", Kind.PROCEDURE,
            "integer?", Kind.INTEGER,
            "number?", Kind.INTEGER,
            "vector?", Kind.VECTOR,
            "pair?", Kind.PAIR)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(test -> instruction(test.getKey(), 1, Opcode.IS, test.getValue().ordinal()));
    opcode("cons", 2, Opcode.CONS);
    opcode("set-car!", 2, Opcode.SET_CAR);
    opcode("set-cdr!", 2, Opcode.SET_CDR);
    accessors("");
    RULES.put("list", new Rule(0, LONGEST_INLINE_LIST, Builtins::list));
    RULES.put(
        "vector",
        new Rule(
            0,
            LONGEST_INLINE_LIST,
            (items, at) ->
                Operation.of(
                    Primitive.LIST_TO_VECTOR, at, Node.integer(items.size()), list(items, at))));
    opcode("vector-ref", 2, Opcode.VECTOR_REF);
    opcode("vector-set!", 3, Opcode.VECTOR_SET);
    primitive("make-vector", 2, Primitive.MAKE_VECTOR);
    primitive("vector-length", 1, Primitive.VECTOR_LENGTH);
    primitive("%list->vector", 2, Primitive.LIST_TO_VECTOR);
    primitive("%retag", 2, Primitive.RETAG);
  }

  private static void system() {
    opcode("%tail-apply", 2, Opcode.TAIL_APPLY);
    fixed("yield", 0, (none, at) -> Operation.of(Opcode.YIELD, at));
    primitive("millis", 0, Primitive.MILLIS);
    primitive("gc", 0, Primitive.COLLECT);
    primitive("%put", 1, Primitive.PUT);
    primitive("%fail", 2, Primitive.FAIL);
    primitive("%spawn", 1, Primitive.SPAWN);
    primitive("%sleep", 1, Primitive.SLEEP);
    primitive("%pin", 3, Primitive.PIN);
    primitive("%wire", 1, Primitive.WIRE_GET);
    primitive("%wire-set!", 2, Primitive.WIRE_SET);
    for (int i = 0; i < 4; i++) {
      PINS.put("LED" + i, FIRST_LED + i);
    }
    PINS.put("SW", FIRST_LED + 4);
    for (int i = 0; i < 8; i++) {
      PINS.put("A" + i, FIRST_ANALOG + i);
    }
  }

  /** {@code car} to {@code cddddr}. */
  private static void accessors(String inner) {
    for (Opcode outer : List.of(Opcode.CAR, Opcode.CDR)) {
      String path = (outer == Opcode.CAR ? "a" : "d") + inner;
      fixed(
          "c" + path + "r",
          1,
          (pair, at) ->
              Operation.of(
                  outer, at, inner.isEmpty() ? pair.get(0) : inline("c" + inner + "r", pair, at)));
      if (path.length() < LONGEST_ACCESSOR) {
        accessors(path);
      }
    }
  }

  private interface Binary {
    Node apply(Node a, Node b, Position position);
  }

  private static void chain(String name, Binary operation) {
    RULES.put(name, new Rule(2, ANY, (operands, at) -> fold(operation, operands, at)));
  }

  private static Node fold(Binary operation, List<Node> operands, Position position) {
    return operands.stream().reduce((a, b) -> operation.apply(a, b, position)).orElseThrow();
  }

  private static void sign(String name, Opcode comparison) {
    fixed(name, 1, (n, at) -> Operation.of(comparison, at, n.get(0), Node.integer(0)));
  }

  private static void opcode(String name, int arity, Opcode opcode) {
    instruction(name, arity, opcode, 0);
  }

  private static void primitive(String name, int arity, Primitive primitive) {
    instruction(name, arity, Opcode.PRIMITIVE, primitive.ordinal());
  }

  private static void instruction(String name, int arity, Opcode opcode, int operand) {
    fixed(name, arity, (arguments, at) -> new Operation(opcode, operand, arguments, at));
  }

  private static void fixed(String name, int arity, BiFunction<List<Node>, Position, Node> build) {
    RULES.put(name, new Rule(arity, arity, build));
  }
}
