package org.frp.lang.tests.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.frp.lang.vm.code.Assembler;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.code.Opcode;

/**
 * Random code that the verifier accepts. Most operands are of the right kind, so most runs are
 * long.
 */
final class RandomCode {
  /** The registers after these count loops, and then come the callee's. */
  private static final int VALUES = 6;

  private static final int STORE = 6;
  private static final int[] EDGES = {
    0,
    1,
    -1,
    2,
    31,
    32,
    0x10FFFF,
    0x1000001,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0x7F800000,
    0xFF800000,
    0x7FC00001,
    0x7F7FFFFF,
    0x800000,
    0x7FFFFF,
    0x4F000000,
    0xCF000000,
    0x3F000000
  };

  private final Random random;
  private final Opcode last;
  private final List<String> lines = new ArrayList<>();

  /** What each register probably holds: i, f, c, or p for a pointer. */
  private final char[] kinds = new char[VALUES];

  private int labels;
  private int loops;
  private boolean mayCall;

  private RandomCode(long seed) {
    random = new Random(new Random(seed).nextLong());
    last = List.of(Opcode.CONSTX, Opcode.KIND, Opcode.PUT, Opcode.PUT).get((int) (seed % 4));
  }

  static Image of(long seed) {
    return Assembler.assemble(new RandomCode(seed).text(), "random");
  }

  private String text() {
    add(".import \"reverse\", \"\", 4\n.store %d\n.blocks 4\n.step main\n.registers 16", STORE);
    add(".constants %d, %d, %d", word(), word(), word());
    add("helper: enter %d", VALUES + 2);
    function(4);
    if (random.nextInt(30) == 0) {
      lines.add(lines.size() - 1, "call r3, helper");
    }
    mayCall = true;
    add("main: enter %d", 2 * (VALUES + 2));
    function(24);
    return String.join("\n", lines);
  }

  private void function(int length) {
    for (int r = 0; r < VALUES; r++) {
      kinds[r] = 'i';
      if (mayCall || r > 1) {
        add("int r%d, %d", r, word());
      }
    }
    block(length);
    add("ret r%d", random.nextInt(VALUES));
  }

  private void block(int length) {
    for (int i = 0; i < length; i++) {
      boolean tagged = last != Opcode.CONSTX && random.nextBoolean();
      int first =
          !tagged
              ? 1
              : (last == Opcode.PUT && random.nextBoolean() ? Opcode.KIND : Opcode.REAL).ordinal();
      instruction(Opcode.values()[random.nextInt(first, last.ordinal() + 1)]);
    }
  }

  private void instruction(Opcode op) {
    String name = op.mnemonic();
    int address = random.nextInt(STORE);
    switch (op) {
      case ERROR -> add(random.nextInt(8) == 0 ? name : "");
      case MOVE -> {
        int from = random.nextInt(VALUES);
        set(kinds[from], "move %s, r%d", from);
      }
      case INT -> set('i', "int %s, %d", word());
      case REAL -> set('f', "real %s, 0x%x", word());
      case LOAD, LOADR -> set(op == Opcode.LOAD ? 'i' : 'f', name + " %s, %d", address);
      case STORE, STORER -> add(name + " %s, %d", get(op == Opcode.STORE ? 'i' : 'f'), address);
      case STOREI -> add("storei %d, %d", (short) word(), address);
      case LOADX, CONSTX -> set('i', name + " %s, %s, %d", index(), random.nextInt(2));
      case STOREX -> add("storex %s, %s, %d", get('i'), index(), random.nextInt(4));
      case HOST -> add("host 0, %d", random.nextInt(STORE - 3));
      case APPLY -> apply();
      case JEQ, JNE, JLT, JLE -> skip("%s %s, %s,".formatted(name, get('i'), get('i')));
      case JEQI, JNEI, JLTI, JGTI -> skip("%s %s, %d,".formatted(name, get('i'), (short) word()));
      case JUMP -> skip(name);
      case REPEAT, NEXT -> loop();
      case CALL, RET -> call();
      case IDIVI, IMODI -> set('i', name + " %s, %s, %d", get('i'), 1 + random.nextInt(9));
      case RADD, RSUB, RMUL, RDIV -> set('f', name + " %s, %s, %s", get('f'), get('f'));
      case REQUAL, RLESS, RATMOST -> set('i', name + " %s, %s, %s", get('f'), get('f'));
      case RNEG -> set('f', "rneg %s, %s", get('f'));
      case TOREAL, UNBITS -> set('f', name + " %s, %s", get('i'));
      case TRUNC, BITS -> set('i', name + " %s, %s", get('f'));
      case CHR -> set('c', "chr %s, %s", random.nextInt(9) == 0 ? get('i') : index());
      case ORD -> set('i', "ord %s, %s", get('c'));
      case KIND -> set('i', "kind %s, r%d", random.nextInt(VALUES));
      case ALLOC -> set('p', "alloc %s, %d", 2 + random.nextInt(2));
      case GET, PUT -> slot(op);
      default -> {
        boolean immediate = op.compareTo(Opcode.ADDI) >= 0;
        set('i', name + " %s, %s, %s", get('i'), immediate ? (Object) (short) word() : get('i'));
      }
    }
  }

  private void slot(Opcode op) {
    String index = index();
    String block = get('p');
    int value = random.nextInt(VALUES);
    add("put %s, %s, r%d", block, index, value);
    if (op == Opcode.GET) {
      set(kinds[value], "get %s, %s, %s", block, index);
    }
  }

  private void apply() {
    int to = random.nextInt(VALUES - 1);
    List<Integer> pairs =
        IntStream.range(0, VALUES - 1)
            .filter(r -> kinds[r] == 'i' && kinds[r + 1] == 'i')
            .boxed()
            .toList();
    if (!pairs.isEmpty()) {
      add("apply 0, r%d, r%d, r%d", to, pairs.get(0), pairs.get(random.nextInt(pairs.size())));
      Arrays.fill(kinds, to, to + 2, 'i');
    }
  }

  private void skip(String jump) {
    int label = labels++;
    add("%s L%d", jump, label);
    block(1);
    add("L%d:", label);
  }

  private void loop() {
    if (loops < 2) {
      int label = labels++;
      int counter = VALUES + loops++;
      add("L%d: repeat r%d, %d", label, counter, 1 + random.nextInt(3));
      block(2);
      add("next r%d, L%d", counter, label);
      loops--;
    }
  }

  private void call() {
    if (mayCall) {
      int slide = VALUES + 2;
      add("move r%d, %s\nmove r%d, %s", slide, get('i'), slide + 1, get('i'));
      add("call r%d, helper", slide);
      set('?', "move %s, r%d", slide);
    }
  }

  /** A register with 0 or 1, or now and then with more. */
  private String index() {
    return set('i', "int %s, %d", random.nextInt(40) == 0 ? word() : random.nextInt(2));
  }

  private String get(char kind) {
    if (random.nextInt(60) == 0) {
      return "r" + random.nextInt(VALUES);
    }
    char wanted = kind == 'f' && random.nextInt(5) == 0 ? 'i' : kind;
    int[] fitting = IntStream.range(0, VALUES).filter(r -> kinds[r] == wanted).toArray();
    if (fitting.length > 0) {
      return "r" + fitting[random.nextInt(fitting.length)];
    }
    return switch (kind) {
      case 'p' -> set(kind, "alloc %s, 2");
      case 'c' -> set(kind, "chr %s, %s", index());
      case 'f' -> set(kind, "real %s, 0x%x", word());
      default -> index();
    };
  }

  /** The format's first operand is the target, which is returned. */
  private String set(char kind, String format, Object... operands) {
    int to = random.nextInt(VALUES);
    kinds[to] = kind;
    List<Object> all = new ArrayList<>(List.of(operands));
    all.add(0, "r" + to);
    add(format, all.toArray());
    return "r" + to;
  }

  private int word() {
    return switch (random.nextInt(5)) {
      case 0 -> EDGES[random.nextInt(EDGES.length)];
      case 1 -> random.nextInt(-9, 10);
      case 2 -> Float.floatToIntBits(random.nextInt(-9, 10));
      case 3 ->
          Float.floatToIntBits((float) (random.nextGaussian() * Math.pow(9, random.nextInt(9))));
      default -> random.nextInt();
    };
  }

  private void add(String format, Object... operands) {
    lines.add(format.formatted(operands));
  }
}
