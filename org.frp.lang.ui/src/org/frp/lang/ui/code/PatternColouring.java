package org.frp.lang.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Colours the languages in which tasks and stubs are written. Each group of a pattern is named
 * after its colour.
 */
public class PatternColouring extends SpanColouring {
  private static final List<String> KEYS =
      List.of("comment", "text", "function", "literal", "keyword", "type");

  private final Pattern pattern;

  /** C, and as much of C++ as it shares. */
  static final class ForC extends PatternColouring {
    ForC() {
      super(
          """
          (?<comment> //.* | /\\*(?s:.*?)(?:\\*/|\\z) )
          | (?<text> "(?:[^"\\\\\\n]++|\\\\.)*+"? | '(?:[^'\\\\\\n]++|\\\\.)*+'? )
          | (?<function> ^[\\ \\t]*\\#[\\ \\t]*\\w+ (?:[\\ \\t]*<[\\w./]+>)? )
          | (?<literal> \\.?\\d(?:[eEpP][+-]|[\\w.])*+ )
          | (?<keyword> (?:break|case|const|continue|default|do|else|enum|extern|for|goto|if|inline|register
              |restrict|return|sizeof|static|struct|switch|typedef|union|volatile|while)\\b )
          | (?<type> (?:bool|char|double|float|int|long|short|signed|unsigned|void|\\w+_t)\\b )
          | \\w+
          """);
    }
  }

  /** Scheme. */
  public static final class ForScheme extends PatternColouring {
    public ForScheme() {
      super(
          """
          (?<comment> ;.* | \\#\\|(?s:.*?)(?:\\|\\#|\\z) )
          | (?<text> "(?:[^"\\\\]++|\\\\.)*+"? )
          | (?<function> (?<=\\(define\\ \\()[^\\s()]+ )
          | (?<literal> (?:\\#\\\\.|\\#)\\w* | [+-]?\\d+(?![^\\s()]) )
          | (?<keyword> (?<=\\()(?:and|begin|case|cond|define|do|else|if|lambda|let\\*?|letrec\\*?|or|quote
              |quasiquote|set!|unless|when)(?![^\\s()]) )
          | (?<type> '[^\\s()";]+ )
          | [^\\s()";]+
          """);
    }
  }

  private PatternColouring(String tokens) {
    pattern = Pattern.compile(tokens, Pattern.COMMENTS | Pattern.MULTILINE);
  }

  @Override
  protected List<Coloured> tokens(String text) {
    List<Coloured> found = new ArrayList<>();
    for (Matcher token = pattern.matcher(text); token.find(); ) {
      for (String key : KEYS) {
        if (token.start(key) >= 0) {
          found.add(new Coloured(token.start(), token.end(), key, key.equals("keyword")));
        }
      }
    }
    return found;
  }
}
