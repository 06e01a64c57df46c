package org.frp.lang.generator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Hands out C identifiers that stay as near to the program's names as C allows. */
public final class NameScope {
  private static final int LONGEST = 60;

  /** No identifier at all, or one that belongs to the C compiler or to the task runtime. */
  private static final Pattern BAD_START = Pattern.compile("_?$|[0-9]|_[_A-Z]|frp_|FRP_");

  private final Predicate<String> isForbidden;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  NameScope(Predicate<String> isForbidden) {
    this.isForbidden = isForbidden;
  }

  /** For members and parameters, which may share a name with a function of the library. */
  public static NameScope local() {
    return new NameScope(ReservedNames::isReservedEverywhere);
  }

  /** A name that this scope has not handed out before. */
  public String claim(String wish) {
    String base = spell(wish);
    if (isForbidden.test(base)) {
      base = base.endsWith("_") ? base + "1" : base + "_";
    }
    String name = base;
    while (isForbidden.test(name) || !taken.add(name)) {
      name = base + (base.endsWith("_") ? "" : "_") + (lastSuffix.merge(base, 1, Integer::sum) + 1);
    }
    return name;
  }

  /** As {@link #claim}, for a name made of many parts: only its end is kept if it is long. */
  String claimShortened(String wish) {
    int cut = wish.indexOf('_', Math.max(0, wish.length() - LONGEST));
    return claim(wish.length() > LONGEST && cut >= 0 ? wish.substring(cut + 1) : wish);
  }

  boolean contains(String name) {
    return taken.contains(name);
  }

  /** Letters beyond ASCII become their code points, as not every C compiler takes them. */
  static String spell(String name) {
    StringBuilder spelling = new StringBuilder();
    for (int letter : name.codePoints().toArray()) {
      if (letter >= 0x80) {
        spelling.append("u%04X".formatted(letter));
      } else {
        spelling.append(Character.isLetterOrDigit(letter) ? (char) letter : '_');
      }
    }
    return BAD_START.matcher(spelling).lookingAt() ? "v" + spelling : spelling.toString();
  }
}
