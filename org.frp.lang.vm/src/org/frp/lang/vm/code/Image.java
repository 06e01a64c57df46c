package org.frp.lang.vm.code;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.frp.lang.util.UserError;

/**
 * A program for the machine. {@code docs/vm.md} has the format.
 *
 * @param registers how many all windows together may take
 * @param blocks the size of the heap
 * @param start the number of the {@code enter} that {@code frp_vm_start} runs
 * @param step that of {@code frp_vm_step}
 */
public record Image(
    int registers,
    int blocks,
    int storeWords,
    int start,
    int step,
    List<Instruction> code,
    List<Integer> constants,
    List<Import> imports) {
  public static final int VERSION = 1;
  private static final byte[] MAGIC = {'F', 'R', 'P', 'V'};
  private static final int HEADER_BYTES = 32;
  private static final int REGISTER_BYTES = 16;
  private static final int BLOCK_BYTES = 48;

  /** The size of the block that {@code frp_vm_load} needs on a chip with such pointers. */
  public long memoryBytes(int pointerBytes) {
    return (long) (imports.size() + registers) * pointerBytes
        + (long) registers * REGISTER_BYTES
        + (long) blocks * BLOCK_BYTES
        + (long) storeWords * Integer.BYTES;
  }

  /** The most instructions that the start or an iteration runs, or {@link Steps#UNBOUNDED}. */
  public long steps() {
    return Math.max(Steps.claimed(code.get(start)), Steps.claimed(code.get(step)));
  }

  public byte[] bytes() {
    byte[] names =
        imports.stream()
            .map(each -> each.name() + '\0' + each.signature() + '\0')
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.UTF_8);
    int words = constants.size() + imports.size() + 1;
    ByteBuffer out =
        ByteBuffer.allocate(
                HEADER_BYTES
                    + code.size() * Instruction.BYTES
                    + words * Integer.BYTES
                    + names.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC);
    List.of(VERSION, imports.size(), registers, blocks).forEach(n -> out.putShort(n.shortValue()));
    List.of(storeWords, code.size(), constants.size(), start, step).forEach(out::putInt);
    code.forEach(instruction -> instruction.write(out));
    constants.forEach(out::putInt);
    imports.forEach(each -> out.putInt(each.words()));
    return out.put(names).putInt(checksum(out.array())).array();
  }

  /**
   * Reads the format, and leaves the code to the machine's verifier.
   *
   * @throws UserError if the bytes are no image
   */
  public static Image read(byte[] bytes) {
    if (bytes.length < HEADER_BYTES + Integer.BYTES
        || !Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length))) {
      throw new UserError("this is no image for the virtual machine");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length);
    int version = in.getChar();
    if (version != VERSION) {
      throw new UserError("the image has version %d, and frp knows %d".formatted(version, VERSION));
    }
    int end = bytes.length - Integer.BYTES;
    if (in.getInt(end) != checksum(bytes)) {
      throw new UserError("the image is damaged: its checksum is wrong");
    }
    try {
      return read(in.limit(end));
    } catch (BufferUnderflowException cut) {
      throw new UserError("the image is damaged: it is shorter than its header says", cut);
    }
  }

  private static Image read(ByteBuffer in) {
    int importCount = in.getChar();
    int registers = in.getChar();
    int blocks = in.getChar();
    int storeWords = in.getInt();
    long codeCount = Integer.toUnsignedLong(in.getInt());
    long constantCount = Integer.toUnsignedLong(in.getInt());
    int start = in.getInt();
    int step = in.getInt();
    List<Instruction> code = new ArrayList<>();
    while (code.size() < codeCount) {
      code.add(Instruction.read(in));
    }
    List<Integer> constants = new ArrayList<>();
    while (constants.size() < constantCount) {
      constants.add(in.getInt());
    }
    List<Integer> words = Stream.generate(in::getInt).limit(importCount).toList();
    List<Import> imports = words.stream().map(n -> new Import(text(in), text(in), n)).toList();
    for (int entry : List.of(start, step)) {
      if (entry < 0 || entry >= code.size() || code.get(entry).opcode() != Opcode.ENTER) {
        throw new UserError("the image is damaged: it starts where no function does");
      }
    }
    return new Image(registers, blocks, storeWords, start, step, code, constants, imports);
  }

  private static String text(ByteBuffer in) {
    int from = in.position();
    int length = 0;
    while (in.get() != 0) {
      length++;
    }
    return new String(in.array(), from, length, StandardCharsets.UTF_8);
  }

  private static int checksum(byte[] image) {
    CRC32 sum = new CRC32();
    sum.update(image, 0, image.length - Integer.BYTES);
    return (int) sum.getValue();
  }
}
