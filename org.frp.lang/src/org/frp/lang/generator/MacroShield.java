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

  /** No client has a name that starts so. */
  private static final Pattern OWN = Pattern.compile("frp_|FRP_|Frp[A-Z]|__");

  private static final String TAG = "struct ";

  private static final int NAMES_ON_A_LINE = 6;

  private static final String REQUEST = "FRP_SET_MACROS_ASIDE";

  private final CInterface api;
  private final Set<String> names = new HashSet<>();

  /**
   * For a module's header and source. No macro can undefine another, so each name takes a line.
   * Those lines stand at the header's end, and the header is included again to reach them.
   */
  MacroShield(CInterface api) {
    this.api = api;
  }

  /** The code between lines that set the macros aside and bring them back. */
  String around(String code) {
    note(code);
    return """
        /* Sets aside your macros that have names used here; see the end of the header. */
        #define %s
        #include "%s"

        %s
        FRP_BRING_MACROS_BACK
        """
        .formatted(REQUEST, api.headerFile(), code);
  }

  /** What follows the header's guard, for all the code that has been shielded. */
  String appendix() {
    return """
        /* The generated files come here to set your macros aside. Their conversions and comparisons are all meant. */
        #ifdef %1$s
        #undef %1$s
        %2$s#endif
        """
        .formatted(REQUEST, settingAside());
  }

  /** For a file of its own, which has the lines at its start. */
  public static String around(String code, CInterface api) {
    MacroShield shield = new MacroShield(api);
    shield.note(code);
    return shield.names.isEmpty()
        ? code
        : "/* Macros that have the names used here are set aside until the end. */\n%s\n%s\n%s\n"
            .formatted(shield.settingAside(), code, "FRP_BRING_MACROS_BACK");
  }

  private void note(String code) {
    Matcher own = OWN.matcher("");
    for (String name : namesIn(code)) {
      if (!own.reset(name).lookingAt()
          && !ReservedNames.isReservedEverywhere(name)
          && !api.isShared(name)) {
        names.add(name);
      }
    }
  }

  private String settingAside() {
    Set<String> sorted = new TreeSet<>(names);
    return """
        #ifndef FRP_BRING_MACROS_BACK
        #define FRP_PRAGMA(text) _Pragma(#text)
        #define FRP_SAVE(name) FRP_PRAGMA(push_macro(#name))
        #define FRP_RESTORE(name) FRP_PRAGMA(pop_macro(#name))
        #ifdef __GNUC__
        #define FRP_BRING_MACROS_BACK FRP_NAMES(FRP_RESTORE) _Pragma("GCC diagnostic pop")
        #else
        #define FRP_BRING_MACROS_BACK FRP_NAMES(FRP_RESTORE)
        #endif
        #endif
        #ifdef __GNUC__
        #pragma GCC diagnostic push
        #pragma GCC diagnostic ignored "-Wconversion"
        #pragma GCC diagnostic ignored "-Wsign-conversion"
        #pragma GCC diagnostic ignored "-Wtype-limits"
        #endif
        #undef FRP_NAMES
        #define FRP_NAMES(frp_do)%s
        FRP_NAMES(FRP_SAVE)
        %s"""
        .formatted(
            listed(sorted),
            sorted.stream().map(each -> "#undef " + each + "\n").collect(Collectors.joining()));
  }

  private static Set<String> namesIn(String code) {
    Set<String> names = new HashSet<>();
    Set<String> settings = new HashSet<>();
    for (String line : CText.withoutCommentsAndStrings(code).lines().toList()) {
      if (line.startsWith(SETTING)) {
        settings.add(line.substring(SETTING.length()).strip());
      }
      if (!line.startsWith("#")) {
        addNames(line, names);
      }
    }
    names.removeAll(settings);
    return names;
  }

  /** Leaves out numbers, the tags of structs, and functions that are called. */
  private static void addNames(String line, Set<String> names) {
    char[] letters = line.toCharArray();
    for (int start = 0, end = 0; start < letters.length; start = ++end) {
      while (end < letters.length && isWordLetter(letters[end])) {
        end++;
      }
      if (end > start
          && !Character.isDigit(letters[start])
          && !line.startsWith("(", end)
          && !isTag(line, start)) {
        names.add(line.substring(start, end));
      }
    }
  }

  private static boolean isTag(String line, int start) {
    int keyword = start - TAG.length();
    return line.startsWith(TAG, keyword)
        && (keyword == 0 || !isWordLetter(line.charAt(keyword - 1)));
  }

  private static boolean isWordLetter(char letter) {
    return letter >= 'a' && letter <= 'z'
        || letter >= 'A' && letter <= 'Z'
        || letter >= '0' && letter <= '9'
        || letter == '_';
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
