package org.frp.lang.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The words of C and C++ and the names of the standard headers, from {@code reserved.txt}. */
final class ReservedNames {
  private static final String NO_HEADER = "-";
  private static final Map<String, Entry> ENTRIES = load();

  private enum Kind {
    KEYWORD,
    MACRO,
    TYPE,
    FUNCTION,
    /** A function with twins for {@code float} and {@code long double}. */
    MATH
  }

  private record Entry(Kind kind, String header) {
    boolean isFunction() {
      return kind == Kind.FUNCTION || kind == Kind.MATH;
    }
  }

  private ReservedNames() {}

  /** Not even a local variable or a member may have this name. */
  static boolean isReservedEverywhere(String name) {
    Entry entry = ENTRIES.get(name);
    return entry != null && !entry.isFunction();
  }

  /** A C library may well define it as a macro for its twin. */
  static boolean isMath(String name) {
    return ENTRIES.containsKey(name) && ENTRIES.get(name).kind() == Kind.MATH;
  }

  static boolean isReservedAtFileScope(String name) {
    return ENTRIES.containsKey(name);
  }

  /** The standard header that declares the name. */
  static Optional<String> header(String name) {
    return Optional.ofNullable(ENTRIES.get(name))
        .map(Entry::header)
        .filter(header -> !header.equals(NO_HEADER));
  }

  private static Map<String, Entry> load() {
    Map<String, Entry> entries = new HashMap<>();
    Entry section = null;
    for (String line : read().lines().filter(text -> !text.startsWith("#")).toList()) {
      String[] words = line.strip().split(" ");
      if (line.startsWith(" ")) {
        for (String word : words) {
          add(entries, word, section);
        }
      } else if (!line.isEmpty()) {
        section = new Entry(Kind.valueOf(words[0]), words[1]);
      }
    }
    return entries;
  }

  private static void add(Map<String, Entry> entries, String word, Entry entry) {
    if (word.contains("*")) {
      for (int bits = Byte.SIZE; bits <= Long.SIZE; bits *= 2) {
        entries.put(word.replace("*", Integer.toString(bits)), entry);
      }
      return;
    }
    entries.put(word, entry);
    if (entry.kind() == Kind.MATH) {
      entries.put(word + "f", entry);
      entries.put(word + "l", entry);
    }
  }

  private static String read() {
    try (InputStream in = ReservedNames.class.getResourceAsStream("reserved.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
