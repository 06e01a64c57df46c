package org.frp.lang.vm.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes an image as text for the {@link Assembler}. A label holds its instruction's number. */
public final class Disassembler {
  private static final int CONSTANTS_ON_A_LINE = 8;

  private Disassembler() {}

  public static String text(Image image) {
    List<String> lines = new ArrayList<>();
    lines.add(".registers " + image.registers());
    lines.add(".blocks " + image.blocks());
    lines.add(".store " + Integer.toUnsignedString(image.storeWords()));
    lines.add(".start " + label(image.start()));
    lines.add(".step " + label(image.step()));
    for (Import each : image.imports()) {
      lines.add(
          ".import %s, %s, %s"
              .formatted(quoted(each.name()), quoted(each.signature()), each.words()));
    }
    for (int i = 0; i < image.constants().size(); i += CONSTANTS_ON_A_LINE) {
      lines.add(
          image.constants().subList(i, image.constants().size()).stream()
              .limit(CONSTANTS_ON_A_LINE)
              .map(String::valueOf)
              .collect(Collectors.joining(", ", ".constants ", "")));
    }
    Set<Integer> labelled = targets(image.code());
    for (int at = 0; at < image.code().size(); at++) {
      boolean isEnter = image.code().get(at).opcode() == Opcode.ENTER;
      String label = isEnter || labelled.contains(at) ? label(at) + ":" : "";
      lines.add((isEnter ? "\n" : "") + "%-7s %s".formatted(label, instruction(image, at)));
    }
    return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
  }

  private static Set<Integer> targets(List<Instruction> code) {
    Set<Integer> targets = new HashSet<>();
    for (int at = 0; at < code.size(); at++) {
      List<Operand> kinds = code.get(at).opcode().operands;
      if (kinds.stream().anyMatch(Operand::isDistance)) {
        targets.add(at + code.get(at).operand(kinds.size() - 1));
      }
    }
    return targets;
  }

  private static String instruction(Image image, int at) {
    Instruction instruction = image.code().get(at);
    Opcode opcode = instruction.opcode();
    List<String> operands = new ArrayList<>();
    String remark = "";
    for (Operand kind : opcode.operands) {
      int value = instruction.operand(operands.size());
      operands.add(operand(kind, value, at));
      if ((kind == Operand.IMPORT || kind == Operand.OPERATION) && value < image.imports().size()) {
        remark = "; " + quoted(image.imports().get(value).name());
      }
    }
    if (opcode == Opcode.ENTER) {
      operands.remove(1);
      long steps = Steps.claimed(instruction);
      remark = steps == Steps.UNBOUNDED ? "; no bound" : "; steps: at most " + steps;
    }
    return "%-8s %-20s %s".formatted(opcode.mnemonic(), String.join(", ", operands), remark);
  }

  private static String operand(Operand kind, int value, int at) {
    float real = Float.intBitsToFloat(value);
    return switch (kind) {
      case REGISTER -> "r" + value;
      case NEAR, FAR -> label(at + value);
      case REAL -> Float.isNaN(real) ? "0x" + Integer.toHexString(value) : Float.toString(real);
      default -> Integer.toString(value);
    };
  }

  private static String label(int at) {
    return "L" + Integer.toUnsignedString(at);
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\\p{C}\"]", "?") + '"';
  }
}
