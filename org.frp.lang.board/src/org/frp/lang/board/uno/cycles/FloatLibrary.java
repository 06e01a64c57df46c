package org.frp.lang.board.uno.cycles;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What is known of avr-libc's reals beyond what sets of values show. Some loops shift a mantissa
 * until its first bit appears, and end only because zero was turned away before. Their limits were
 * read from the code, so they hold only within a call whose every instruction is still that code.
 */
final class FloatLibrary {
  /**
   * A loop from the {@code first} to the {@code last} instruction of a function, counted from 0.
   *
   * @param rounds the bits that it shifts, but in {@code fmod}'s division the range of exponents
   */
  private record Loop(String function, int first, int last, int rounds) {}

  /** Not those that make a result denormal: they can go round 255 times, which the values show. */
  private static final List<Loop> LOOPS =
      List.of(
          new Loop("__addsf3x", 53, 60, 40),
          new Loop("__mulsf3x", 52, 62, 48),
          new Loop("__divsf3x", 10, 20, 25),
          new Loop("__divsf3x", 24, 30, 25),
          new Loop("__fp_norm2", 0, 5, 24),
          new Loop("__fp_rempio2", 31, 36, 32),
          new Loop("cbrt", 21, 25, 24),
          new Loop("fmod", 16, 20, 24),
          new Loop("fmod", 25, 30, 24),
          new Loop("fmod", 34, 50, 254 + 24),
          new Loop("fmod", 55, 62, 24),
          new Loop("hypot", 35, 39, 24),
          new Loop("hypot", 42, 46, 24),
          new Loop("ldexp", 11, 18, 24),
          new Loop("log", 14, 18, 24));

  /** Of avr-libc 2.0.0. */
  private static final Map<String, String> FINGERPRINTS =
      Map.ofEntries(
          Map.entry("__addsf3", "27e613f2"),
          Map.entry("__divsf3", "ba74d66e"),
          Map.entry("__mulsf3", "6c992a7f"),
          Map.entry("__subsf3", "d13e9d11"),
          Map.entry("acos", "6749fa12"),
          Map.entry("asin", "f9c59071"),
          Map.entry("atan", "0cc47302"),
          Map.entry("atan2", "5016dfcf"),
          Map.entry("cbrt", "8f4ef832"),
          Map.entry("cos", "1c5e361a"),
          Map.entry("cosh", "8c631c6c"),
          Map.entry("exp", "93b3b02b"),
          Map.entry("fmod", "ec48f65a"),
          Map.entry("frexp", "f8661027"),
          Map.entry("hypot", "0c09fc4c"),
          Map.entry("inverse", "93833912"),
          Map.entry("ldexp", "1956435f"),
          Map.entry("log", "cf80eefc"),
          Map.entry("log10", "7bb3aa90"),
          Map.entry("modf", "c1f9bb6b"),
          Map.entry("pow", "bd282b73"),
          Map.entry("sin", "7a986f4d"),
          Map.entry("sinh", "1521f9cc"),
          Map.entry("sqrt", "8c97dcb2"),
          Map.entry("square", "6d7e4095"),
          Map.entry("tan", "3beed202"),
          Map.entry("tanh", "0f6f2c71"));

  private final Image image;
  private final Map<Integer, Boolean> isKnown = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();

  FloatLibrary(Image image) {
    this.image = image;
    FINGERPRINTS.forEach(
        (name, expected) ->
            image
                .address(name)
                .ifPresent(
                    entry -> {
                      names.put(entry, name);
                      isKnown.put(entry, expected.equals(fingerprint(entry)));
                    }));
  }

  boolean startsAt(int address) {
    return isKnown.containsKey(address);
  }

  boolean isKnownAt(int address) {
    return isKnown.getOrDefault(address, false);
  }

  /** The name of the routine that starts there, if its code is not what was read. */
  Optional<String> strangerAt(int address) {
    return Optional.ofNullable(names.get(address)).filter(name -> !isKnownAt(address));
  }

  /** How often a loop of these instructions can go back to its start, within a known routine. */
  int mostRounds(List<Instruction> code) {
    String function = image.functionAt(code.get(0).address());
    for (Loop loop : LOOPS) {
      if (loop.function().equals(function)) {
        List<Instruction> read =
            Stream.iterate(
                    image.at(image.address(function).orElseThrow()), each -> image.at(each.next()))
                .limit(loop.last() + 1)
                .skip(loop.first())
                .toList();
        if (read.size() == code.size() && read.containsAll(code)) {
          return loop.rounds();
        }
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Of all the code that an entry reaches, wherever the linker has put it and its tables. */
  private String fingerprint(int entry) {
    List<Integer> found = new ArrayList<>(List.of(entry));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < found.size(); i++) {
      Instruction code = image.at(found.get(i));
      List<Integer> following = new ArrayList<>(image.successors(code));
      if (code.isCall()) {
        following.add(code.target());
      }
      text.append(code.isCall() ? Op.CALL : code.isJump() ? Op.JMP : code.op());
      text.append(List.of(code.d(), code.r(), loadsAddress(code) ? 0 : code.k()));
      for (int address : following) {
        if (!found.contains(address)) {
          found.add(address);
        }
        text.append(' ').append(found.indexOf(address));
      }
    }
    CRC32 sum = new CRC32();
    sum.update(text.toString().getBytes(StandardCharsets.US_ASCII));
    return "%08x".formatted(sum.getValue());
  }

  private boolean loadsAddress(Instruction code) {
    int start = code.address() - 2 * (code.d() - Machine.Z);
    return code.op() == Op.LDI
        && code.d() >= Machine.Z
        && image.at(start).op() == Op.LDI
        && image.at(start).d() == Machine.Z
        && image.at(start + 2).op() == Op.LDI
        && image.at(start + 2).d() == Machine.Z + 1;
  }
}
