package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ir.Program;

/** Damages valid programs. The compiler must answer with a diagnostic, or with C that is right. */
final class Mutations {
  /** A line with C in it is one token, since broken C is not the compiler's fault. */
  private static final Pattern TOKEN =
      Pattern.compile("(?m)^prim.*\\n|[\\p{L}_][\\p{L}\\w]*|\\d[\\w.]*|[-+*/<>=!&|%^~.]+|\\S");

  private static final String INTRUDERS =
      "node newnode tasknode state switch: init in out shared use data func type resource trigger"
          + " with without _ of of: if then else as from Retain skip @last -> = : , ( ) [ ] { } ` '"
          + " \" # #@ \\ \n"
          + " \t \u3000 0 1.5 -1 99999999999999999999 1e999 () Top Lib Std S0 True Int";

  private final Dice dice;

  private Mutations(long seed) {
    dice = new Dice(~seed);
  }

  static Specimen mutate(Specimen specimen, long seed) {
    Mutations mutations = new Mutations(seed);
    List<String> modules = specimen.files().keySet().stream().sorted().toList();
    String module = mutations.dice.percent(40) ? specimen.top() : mutations.dice.pick(modules);
    String text = specimen.files().get(module);
    do {
      text = mutations.mutate(text);
    } while (mutations.dice.percent(30));
    return new Specimen(specimen.with(module, text).files(), specimen.top(), seed);
  }

  /** The mutant's program, if it is still a valid one. */
  static Optional<Program> survivor(Specimen mutant) {
    Compilation compilation = mutant.compile();
    compilation.diagnostics().forEach(Mutations::requireReadable);
    boolean runs =
        !compilation.hasErrors() && !mutant.files().get(mutant.top()).contains("material");
    return runs ? Optional.of(compilation.program()) : Optional.empty();
  }

  private static void requireReadable(Diagnostic diagnostic) {
    boolean leaks =
        diagnostic.message().matches("(?s).*(RULE_|Exception|org\\.frp|\\bnull\\b|added:).*");
    if (leaks || diagnostic.line() < 1 || diagnostic.column() < 1) {
      throw new Finding(
          "an unreadable diagnostic [" + diagnostic.code() + "]", diagnostic.render());
    }
  }

  private String mutate(String text) {
    List<MatchResult> tokens = new ArrayList<>(TOKEN.matcher(text).results().toList());
    tokens.removeIf(token -> token.group().contains("c{"));
    if (tokens.isEmpty()) {
      return text;
    }
    MatchResult token = dice.pick(tokens);
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    int lineStart = before.lastIndexOf('\n') + 1;
    int lineEnd = token.end() + after.indexOf('\n') + 1;
    return switch (dice.below(12)) {
      case 0 -> before + after;
      case 1 -> before;
      case 2 -> before + dice.word(INTRUDERS) + after;
      case 3 -> before + dice.word(INTRUDERS) + " " + token.group() + after;
      case 4 -> before + dice.pick(tokens).group() + after;
      case 5 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 6 -> text.substring(0, lineEnd) + text.substring(lineStart);
      case 7 -> before + token.group() + "@last" + after;
      default -> before + dice.pick(alike(tokens, token.group())) + after;
    };
  }

  /** One name for another gets past the parser, to the checks behind it. */
  private static List<String> alike(List<MatchResult> tokens, String token) {
    int kind = Character.getType(token.charAt(0));
    return tokens.stream()
        .map(MatchResult::group)
        .filter(other -> Character.getType(other.charAt(0)) == kind)
        .toList();
  }
}
