package org.frp.lang.board.firmware;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.generator.CText;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;

/**
 * What a file of C mentions and defines, as far as its text tells without a preprocessor.
 *
 * @param code without comments, strings and white space
 * @param called the names that it uses inside functions, initial values and macros
 * @param functions those that other files can call, in the file's order
 * @param includes the names in its {@code #include "…"} lines
 */
record CSource(
    String code,
    Set<String> identifiers,
    Set<String> called,
    Map<String, Definition> functions,
    List<String> includes) {

  /**
   * The body of a stub, without white space: it discards its arguments, or returns a variable that
   * nothing sets. The Makefile gives it to {@code grep -E}, so it keeps to that syntax.
   */
  static final String EMPTY_BODY = "(\\(void\\)[A-Za-z0-9_]+;)*(static[^;{}=]*;return[a-z]+;)?";

  private static final Pattern IS_EMPTY = Pattern.compile(EMPTY_BODY.replace(")*", ")*+"));
  private static final Pattern IDENTIFIER = Pattern.compile("\\b[A-Za-z_]\\w*+");
  private static final Pattern DEFINITION =
      Pattern.compile("\\b([A-Za-z_]\\w*+)\\s*+\\((?:[^;{}()]++|\\([^;{}()]*+\\))*+\\)\\s*+\\{");
  private static final Pattern INDIRECT_USE = Pattern.compile("=[^;]*+|#\\s*+define[^\\n]*+");
  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+include[ \\t]*+\"([^\"\\n]++)\"");
  private static final Set<String> STATEMENTS = Set.of("if", "for", "while", "switch");

  /** A function, with its body as written but for comments and strings. */
  record Definition(int line, String body) {
    boolean isEmpty() {
      return IS_EMPTY.matcher(compact(body)).matches();
    }

    /** Whether all that it does with a parameter is to discard it. */
    boolean discards(String parameter) {
      return compact(body).contains("(void)" + parameter + ";")
          && IDENTIFIER.matcher(body).results().filter(id -> id.group().equals(parameter)).count()
              == 1;
    }
  }

  static CSource read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return of(new String(stream.readNBytes(TextFile.SIZE_LIMIT), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UserError(file + ": cannot read it: " + AtomicFiles.reason(failure), failure);
    }
  }

  static CSource of(String text) {
    String code = CText.withoutCommentsAndStrings(text.replace("\uFEFF", ""));
    Map<Integer, Integer> closing = closingBraces(code);
    Map<String, Definition> functions = new LinkedHashMap<>();
    Set<String> called = new HashSet<>();
    INDIRECT_USE.matcher(code).results().forEach(use -> called.addAll(identifiers(use.group())));
    int line = 1;
    int previous = 0;
    for (Matcher found = DEFINITION.matcher(code); found.find(); ) {
      if (STATEMENTS.contains(found.group(1))) {
        continue;
      }
      String before = code.substring(previous, found.start());
      line += (int) before.chars().filter(c -> c == '\n').count();
      previous = found.start();
      String body = code.substring(found.end(), closing.getOrDefault(found.end(), code.length()));
      called.addAll(identifiers(body));
      int start = Math.max(before.lastIndexOf(';'), before.lastIndexOf('}')) + 1;
      if (!identifiers(before.substring(start)).contains("static")) {
        // Of two, under #if and #else, the empty one may be the one that is compiled.
        functions.merge(
            found.group(1),
            new Definition(line, body),
            (one, other) -> one.isEmpty() ? one : other);
      }
    }
    List<String> includes = INCLUDE.matcher(text).results().map(each -> each.group(1)).toList();
    return new CSource(compact(code), identifiers(code), called, functions, includes);
  }

  boolean defines(String function) {
    return functions.containsKey(function);
  }

  /** It defines the function, and not as a stub. */
  boolean implementsFully(String function) {
    return defines(function) && !functions.get(function).isEmpty();
  }

  /** Nothing but stubs. */
  boolean isStub() {
    return !functions.isEmpty() && functions.values().stream().allMatch(Definition::isEmpty);
  }

  /** From the place after each opening brace to its closing one. */
  private static Map<Integer, Integer> closingBraces(String code) {
    Map<Integer, Integer> closing = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < code.length(); at++) {
      if (code.charAt(at) == '{') {
        open.push(at + 1);
      } else if (code.charAt(at) == '}' && !open.isEmpty()) {
        closing.put(open.pop(), at);
      }
    }
    return closing;
  }

  private static Set<String> identifiers(String code) {
    return new HashSet<>(IDENTIFIER.matcher(code).results().map(MatchResult::group).toList());
  }

  private static String compact(String code) {
    return code.replaceAll("\\s+", "");
  }
}
