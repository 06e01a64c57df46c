package org.frp.lang.board.uno.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flash of a linked program, and the names in it. */
final class Image {
  static final int FLASH_BYTES = 0x8000;

  /** Where the linker has the data space. */
  private static final int DATA = 0x800000;

  private static final Pattern SYMBOL =
      Pattern.compile(
          "([0-9a-f]{8}) .{7} \\.(text|data|bss|noinit)\\t([0-9a-f]{8}) (?:\\S+ )?(\\S+)");
  private static final Pattern MARK = Pattern.compile("frp_mark_([a-z_]+?)(?:_r([0-9]+))?_[0-9]+");

  /**
   * An {@code FRP_MARK} of the drivers.
   *
   * @param register the first of four that hold its amount, if it has one
   */
  record Mark(String kind, int register) {}

  /** A variable in RAM. */
  record Variable(String name, int start, int end) {}

  private final byte[] flash = new byte[FLASH_BYTES];
  private final Instruction[] decoded = new Instruction[FLASH_BYTES / 2];
  private final Map<String, Integer> addresses = new HashMap<>();
  private final TreeMap<Integer, String> functions = new TreeMap<>();
  private final Map<Integer, Mark> marks = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  /** From the lines of an Intel hex file, and of {@code objdump -t}. */
  Image(List<String> hex, List<String> symbols) {
    Arrays.fill(flash, (byte) 0xFF);
    for (String line : hex) {
      byte[] record = HexFormat.of().parseHex(line.strip().substring(1));
      if (record[3] == 0) {
        int address = (record[1] & 0xFF) << Byte.SIZE | record[2] & 0xFF;
        System.arraycopy(record, 4, flash, address, record[0] & 0xFF);
      }
    }
    symbols.stream().map(SYMBOL::matcher).filter(Matcher::matches).forEach(this::add);
  }

  private void add(Matcher symbol) {
    int address = Integer.parseInt(symbol.group(1), 16) % DATA;
    int size = Integer.parseInt(symbol.group(3), 16);
    String name = symbol.group(4);
    // GCC numbers its copies of a function, and static variables.
    String plain = name.replaceFirst("(?<=.)\\..*", "");
    Matcher mark = MARK.matcher(name);
    addresses.put(name, address);
    if (mark.matches()) {
      int register = mark.group(2) == null ? 0 : Integer.parseInt(mark.group(2));
      marks.put(address, new Mark(mark.group(1), register));
    } else if (size > 0 && symbol.group(2).equals("text")) {
      functions.put(address, plain);
    } else if (size > 0) {
      variables.add(new Variable(plain, address, address + size));
    }
  }

  int byteAt(int address) {
    return flash[address % FLASH_BYTES] & 0xFF;
  }

  private int wordAt(int address) {
    return byteAt(address) | byteAt(address + 1) << Byte.SIZE;
  }

  Instruction at(int address) {
    int place = address % FLASH_BYTES;
    if (decoded[place / 2] == null) {
      decoded[place / 2] = Instruction.decode(place, wordAt(place), wordAt(place + 2));
    }
    return decoded[place / 2];
  }

  /** Where it may go on, if a call returns and no address is computed. */
  List<Integer> successors(Instruction code) {
    return switch (code.op()) {
      case RET, IJMP, UNKNOWN -> List.of();
      case JMP, RJMP -> List.of(code.target());
      case BRANCH -> List.of(code.next(), code.target());
      default ->
          code.isSkip() ? List.of(code.next(), at(code.next()).next()) : List.of(code.next());
    };
  }

  Optional<Integer> address(String symbol) {
    return Optional.ofNullable(addresses.get(symbol));
  }

  List<String> symbols() {
    return List.copyOf(addresses.keySet());
  }

  /** The function that starts last at or before the address. */
  String functionAt(int address) {
    var entry = functions.floorEntry(address);
    return entry == null ? "the start-up code" : entry.getValue();
  }

  Optional<Mark> markAt(int address) {
    return Optional.ofNullable(marks.get(address));
  }

  boolean startsIteration(int address) {
    return markAt(address).filter(mark -> mark.kind().equals("iteration")).isPresent();
  }

  boolean hasMark(String kind) {
    return marks.values().stream().anyMatch(mark -> mark.kind().equals(kind));
  }

  List<Variable> variables() {
    return variables;
  }

  /** The initialised data that belong to no variable: texts, and other constants of GCC's. */
  BitSet literals() {
    BitSet literals = new BitSet();
    literals.set(Ram.START, address("__data_end").orElse(Ram.START));
    variables.forEach(variable -> literals.clear(variable.start(), variable.end()));
    return literals;
  }
}
