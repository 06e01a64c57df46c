package org.frp.lang.generator;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Suspends the client's macros around generated C, for every name in it that is not shared with the
 * client. The names are read off the finished text, so that none can be forgotten.
 */
public final class MacroShield {
  /** A macro that the code asks for is meant to be the client's. */
  private static final String SETTING = "#ifndef ";

  /** A name, with what marks it as a struct's tag or as a function that is called. */
  private static final Pattern NAME = Pattern.compile("(struct )?+(\\w++)(\\()?");

  /** A number, or a name that no client has. */
  private static final Pattern OWN = Pattern.compile("\\d|frp_|FRP_|Frp[A-Z]|__");

  private static final int NAMES_ON_A_LINE = 6;

  private MacroShield() {}

  /** The code between lines that set the macros aside and bring them back. */
  public static String around(String code, CInterface api) {
    Set<String> names = new TreeSet<>(namesIn(code));
    names.removeIf(
        each ->
            OWN.matcher(each).lookingAt()
                || ReservedNames.isReservedEverywhere(each)
                || api.isShared(each));
    if (names.isEmpty()) {
      return code;
    }
    return """
        /* Macros that have the names used here are set aside until the end. */
        #define FRP_PRAGMA(text) _Pragma(#text)
        #define FRP_SAVE(name) FRP_PRAGMA(push_macro(#name))
        #define FRP_RESTORE(name) FRP_PRAGMA(pop_macro(#name))
        #define FRP_NAMES(frp_do)%s
        FRP_NAMES(FRP_SAVE)
        %s
        %s
        FRP_NAMES(FRP_RESTORE)
        #undef FRP_NAMES
        """
        .formatted(
            listed(names),
            names.stream().map(each -> "#undef " + each + "\n").collect(Collectors.joining()),
            code);
  }

  private static Set<String> namesIn(String code) {
    Set<String> names = new HashSet<>();
    Set<String> settings = new HashSet<>();
    for (String line : CText.withoutCommentsAndStrings(code).lines().toList()) {
      if (line.startsWith(SETTING)) {
        settings.add(line.substring(SETTING.length()).strip());
      }
      Matcher name = NAME.matcher(line.startsWith("#") ? "" : line);
      while (name.find()) {
        if (name.group(1) == null && name.group(3) == null) {
          names.add(name.group(2));
        }
      }
    }
    names.removeAll(settings);
    return names;
  }

  private static String listed(Set<String> names) {
    StringBuilder text = new StringBuilder();
    int count = 0;
    for (String name : names) {
      text.append(count++ % NAMES_ON_A_LINE == 0 ? " \\\n    " : " ")
          .append("frp_do(" + name + ")");
    }
    return text.toString();
  }
}
