package org.frp.lang.vm.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.frp.lang.util.UserError;

/** Reads the text that {@link Disassembler} writes. It leaves judging the code to the verifier. */
public final class Assembler {
  private static final Pattern TOKEN = Pattern.compile(";.*|\"[^\"]*\"|[^\\s,;]+");
  private static final Pattern LABEL = Pattern.compile("[A-Za-z_]\\w*:");

  private final String file;
  private final List<Line> instructions = new ArrayList<>();
  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<String, Line> settings = new HashMap<>();
  private final List<Integer> constants = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();

  private record Line(int number, String word, List<String> operands) {}

  private Assembler(String file) {
    this.file = file;
  }

  /**
   * {@code file} is for messages.
   *
   * @throws UserError at the first fault
   */
  public static Image assemble(String text, String file) {
    Assembler assembler = new Assembler(file);
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      assembler.read(i + 1, lines.get(i));
    }
    return assembler.image();
  }

  private void read(int number, String text) {
    List<String> tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(t -> !t.startsWith(";"))
            .toList();
    for (int i = 0; i < tokens.size(); i++) {
      Line line = new Line(number, tokens.get(i), tokens.subList(i + 1, tokens.size()));
      if (!LABEL.matcher(line.word()).matches()) {
        take(line);
        return;
      }
      if (labels.put(line.word().replace(":", ""), instructions.size()) != null) {
        throw error(line, "the label " + line.word() + " stands twice");
      }
    }
  }

  private void take(Line line) {
    switch (line.word()) {
      case ".registers", ".blocks", ".store", ".start", ".step" -> {
        expect(line, 1);
        if (settings.put(line.word(), line) != null) {
          throw error(line, line.word() + " stands twice");
        }
      }
      case ".constants" ->
          line.operands().forEach(word -> constants.add(number(line, word, Operand.WORD)));
      case ".import" -> {
        expect(line, 3);
        List<String> parts = line.operands();
        imports.add(
            new Import(
                text(line, parts.get(0)),
                text(line, parts.get(1)),
                number(line, parts.get(2), Operand.WORD)));
        if (!Operand.COUNT.holds(imports.size())) {
          throw error(line, "there are too many imports");
        }
      }
      default -> instructions.add(line);
    }
  }

  private Image image() {
    List<Instruction> code = new ArrayList<>();
    instructions.forEach(line -> code.add(instruction(line, code.size())));
    if (code.isEmpty() || code.get(0).opcode() != Opcode.ENTER) {
      throw new UserError(file + ": error: the code must begin with enter");
    }
    int step = entry(".step", code, 0);
    int start = entry(".start", code, code.size());
    if (start == code.size()) {
      code.addAll(List.of(Instruction.of(Opcode.ENTER, 1, 0), Instruction.of(Opcode.RET, 0)));
    }
    int widest =
        code.stream()
            .filter(each -> each.opcode() == Opcode.ENTER)
            .mapToInt(enter -> enter.operand(0))
            .max()
            .orElseThrow();
    return new Image(
        setting(".registers", Operand.COUNT, widest),
        setting(".blocks", Operand.COUNT, 0),
        setting(".store", Operand.WORD, 0),
        start,
        step,
        Steps.claim(code),
        constants,
        imports);
  }

  private int setting(String name, Operand kind, int otherwise) {
    Line line = settings.get(name);
    return line == null ? otherwise : number(line, line.operands().get(0), kind);
  }

  private int entry(String name, List<Instruction> code, int otherwise) {
    Line line = settings.get(name);
    if (line == null) {
      return otherwise;
    }
    int at = label(line, line.operands().get(0));
    if (code.get(at).opcode() != Opcode.ENTER) {
      throw error(line, line.operands().get(0) + " is not the label of an enter");
    }
    return at;
  }

  private Instruction instruction(Line line, int at) {
    Opcode opcode =
        Arrays.stream(Opcode.values())
            .filter(each -> each.mnemonic().equals(line.word()))
            .findFirst()
            .orElseThrow(() -> error(line, "there is no instruction " + line.word()));
    int written = opcode == Opcode.ENTER ? 1 : opcode.operands.size();
    expect(line, written);
    int[] operands = new int[opcode.operands.size()];
    for (int i = 0; i < written; i++) {
      operands[i] = operand(line, line.operands().get(i), opcode.operands.get(i), at);
    }
    return Instruction.of(opcode, operands);
  }

  private int operand(Line line, String word, Operand kind, int at) {
    if (kind.isDistance()) {
      int distance = label(line, word) - at;
      if (!kind.holds(distance)) {
        throw error(line, word + " is too far away for a branch; use jump");
      }
      return distance;
    } else if (kind == Operand.REGISTER) {
      if (!word.matches("r\\d+")) {
        throw error(line, "expected a register such as r0, not " + word);
      }
      return number(line, word.substring(1), kind);
    } else if (kind == Operand.REAL && !word.startsWith("0x")) {
      if (!word.matches("-?(\\d+(\\.\\d+)?([eE][-+]?\\d+)?|Infinity)")) {
        throw error(line, "expected a real, or its bits after 0x, not " + word);
      }
      float real = Float.parseFloat(word);
      if (Float.isInfinite(real) && !word.endsWith("Infinity")) {
        throw error(line, word + " does not fit into this operand");
      }
      return Float.floatToRawIntBits(real);
    }
    return number(line, word, kind);
  }

  private int label(Line line, String name) {
    if (!labels.containsKey(name)) {
      throw error(line, "there is no label " + name);
    } else if (labels.get(name) == instructions.size()) {
      throw error(line, "no instruction follows the label " + name);
    }
    return labels.get(name);
  }

  private int number(Line line, String word, Operand kind) {
    boolean isHex = word.matches("0x\\p{XDigit}{1,15}");
    if (!isHex && !word.matches("-?\\d{1,18}")) {
      throw error(line, "expected a number, not " + word);
    }
    long value = isHex ? Long.decode(word) : Long.parseLong(word);
    if (!kind.holds(value)) {
      throw error(line, word + " does not fit into this operand");
    }
    return (int) value;
  }

  private String text(Line line, String word) {
    if (!word.matches("\"[^\"\0]*\"")) {
      throw error(line, "expected text in quotation marks, not " + word);
    }
    return word.substring(1, word.length() - 1);
  }

  private void expect(Line line, int count) {
    if (line.operands().size() != count) {
      throw error(
          line,
          "%s takes %d operand%s, not %d"
              .formatted(line.word(), count, count == 1 ? "" : "s", line.operands().size()));
    }
  }

  private UserError error(Line line, String message) {
    return new UserError("%s:%d: error: %s".formatted(file, line.number(), message));
  }
}
