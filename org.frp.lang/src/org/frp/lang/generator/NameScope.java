package org.frp.lang.generator;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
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

  private final Deque<Claim> claims = new ArrayDeque<>();

  private record Claim(String name, String base, int suffixBefore) {}

  NameScope(Predicate<String> isForbidden) {
    this.isForbidden = isForbidden;
  }

  /** For members and parameters, which may share a name with a function of the library. */
  public static NameScope local() {
    return new NameScope(ReservedNames::isReservedEverywhere);
  }

  /** As {@link #local}, where some more names must not be hidden. */
  static NameScope localBeside(Collection<String> visible) {
    return new NameScope(
        name -> ReservedNames.isReservedEverywhere(name) || visible.contains(name));
  }

  /** A name that this scope has not handed out before. */
  public String claim(String wish) {
    return claimSpelled(spell(wish));
  }

  /** A name that starts with {@code frp_}, as none of the user's does. */
  String claimPrivate(String wish) {
    return claimSpelled("frp_" + spell(wish));
  }

  private String claimSpelled(String spelling) {
    String base = spelling;
    if (isForbidden.test(base)) {
      base = base.endsWith("_") ? base + "1" : base + "_";
    }
    int suffixBefore = lastSuffix.getOrDefault(base, 0);
    String name = base;
    while (isForbidden.test(name) || !taken.add(name)) {
      name = base + (base.endsWith("_") ? "" : "_") + (lastSuffix.merge(base, 1, Integer::sum) + 1);
    }
    claims.push(new Claim(name, base, suffixBefore));
    return name;
  }

  /** As {@link #claim}, for a name made of many parts: only its end is kept if it is long. */
  String claimShortened(String wish) {
    int cut = wish.indexOf('_', Math.max(0, wish.length() - LONGEST));
    return claim(wish.length() > LONGEST && cut >= 0 ? wish.substring(cut + 1) : wish);
  }

  /** The names that are claimed during the work are free again after it. */
  void within(Runnable work) {
    int mark = claims.size();
    work.run();
    while (claims.size() > mark) {
      Claim claim = claims.pop();
      taken.remove(claim.name());
      lastSuffix.put(claim.base(), claim.suffixBefore());
    }
  }

  boolean contains(String name) {
    return taken.contains(name);
  }

  /** Letters beyond ASCII become their code points, as not every C compiler takes them. */
  static String spell(String name) {
    StringBuilder spelling = new StringBuilder();
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int letter = name.codePointAt(i);
      if (letter >= 0x80) {
        spelling.append("u%04X".formatted(letter));
      } else {
        spelling.append(Character.isLetterOrDigit(letter) ? (char) letter : '_');
      }
    }
    return BAD_START.matcher(spelling).lookingAt() ? "v" + spelling : spelling.toString();
  }
}
