package org.frp.lang.parser;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.frp.lang.parser.Lexeme.Kind;

/** Rewords a syntax error where the tokens around it show what was left out, or brought from C. */
final class Omissions {
  private static final Set<String> C_DECLARATIONS =
      Set.of(
          "const",
          "static",
          "volatile",
          "unsigned",
          "signed",
          "void",
          "int",
          "long",
          "short",
          "char",
          "float",
          "double",
          "bool",
          "let",
          "var");
  private static final Set<String> PORT_LISTS =
      Set.of("in", "out", "shared", "use", "module", "switchmodule");
  private static final String LOOP =
      "there are no loop statements: the whole module runs once an iteration, and an array is gone through with fold sum = 0 for x in a do sum + x";
  private static final Map<String, String> STATEMENTS =
      Map.ofEntries(
          Map.entry(
              "return",
              "there is no return; an expression is its own result, and a block's is its last line"),
          Map.entry("while", LOOP),
          Map.entry("for", LOOP),
          Map.entry(
              "switch",
              "to choose by a value, write e of 0 -> a, 1 -> b, _ -> c; a state ends in switch: …"),
          Map.entry("enum", "write type Colour = Red | Green"),
          Map.entry("struct", "write type Point = Point(x : Int, y : Int)"),
          Map.entry(
              "typedef",
              "write type Colour = Red | Green, or type Point = Point(x : Int, y : Int)"),
          Map.entry("input", "write in for input"),
          Map.entry("output", "write out for output"),
          Map.entry("elif", "write else if"),
          Map.entry("import", "write use Name for a material; a module needs no import"));

  private final Lookaround tokens;

  Omissions(Lookaround tokens) {
    this.tokens = tokens;
  }

  SyntaxError reword(SyntaxError error) {
    int at = tokens.indexAt(error.offset());
    if (at <= 0 || tokens.at(at).kind() == Kind.INVALID) {
      return error;
    }
    return Stream.<Supplier<String>>of(
            () -> new ArrayHabits(tokens).advice(at),
            () -> new ModeHabits(tokens).advice(at),
            () -> symbol(at),
            () -> signature(at),
            () -> statement(at),
            () -> definition(at),
            () -> conditional(at, error.message()),
            () -> separator(at, error.message()))
        .map(Supplier::get)
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> afterOperand(at, error.message()))
        .map(advice -> new SyntaxError(error.offset(), error.length(), advice, false))
        .orElse(error);
  }

  /** The parser blames the whole expression when it cannot tell how a name goes on. */
  private Optional<String> afterOperand(int at, String message) {
    String wrong = "expected an expression, found ";
    return message.startsWith(wrong) && tokens.at(at - 1).endsOperand()
        ? Optional.of("unexpected " + message.substring(wrong.length()))
        : Optional.empty();
  }

  private String symbol(int at) {
    Lexeme token = tokens.at(at);
    Lexeme before = tokens.at(at - 1);
    if (token.is("@last")) {
      return "only the name of a node takes @last; make this a node, or write previous(e, first)";
    }
    if (token.is(";")) {
      return "a definition needs no ; at its end; remove it";
    }
    if (token.kind() == Kind.STRING) {
      return "there are no strings; write a character as 'a', and a text as an array of them";
    }
    if (token.is(",") && tokens.member(at).equals("type")) {
      return "the alternatives of a type are parted by |";
    }
    if (token.is("{") && tokens.member(at).equals("type")) {
      return STATEMENTS.get("typedef");
    }
    int dot = token.is(".") ? at : at - 1;
    if (tokens.at(dot).is(".") && tokens.at(dot - 1).kind() == Kind.INTEGER) {
      return "a real number has a digit after its point; write " + tokens.at(dot - 1).text() + ".0";
    }
    if (before.kind() == Kind.INTEGER
        && !tokens.startsLine(at)
        && token.text().matches("(?i)[mun]?s(ecs?|econds?)?|mins?|minutes?|hours?|hz|m")) {
      return "the units of a duration are ms, s, min and h";
    }
    if (before.is(")")
        && tokens.at(at - 3).is("(")
        && !tokens.at(at - 4).endsOperand()
        && token.startsOperand()
        && !tokens.startsLine(at)) {
      String type = CTypes.counterpart(tokens.at(at - 2).text()).orElse(tokens.at(at - 2).text());
      return type.matches("U?Int\\d*|Float|Double|Char")
          ? "there are no casts; write to" + type + "(…)"
          : null;
    }
    return null;
  }

  private String signature(int at) {
    Lexeme token = tokens.at(at);
    String member = tokens.member(at);
    if (member.equals("func") && (token.is("{") || token.is("->")) && !tokens.memberHas(at, "=")) {
      return "a function is written func f(x : Int) : Int = …";
    }
    if (token.is("(") && at == 2 && member.endsWith("module")) {
      return "a module has no parameter list; declare its ports on the next lines, as in: in x : Int, and out y : Int";
    }
    if (token.is(":") && tokens.memberHas(at, "of") && tokens.opener(at).isEmpty()) {
      return "an arm is written pattern -> value, and _ matches the rest";
    }
    if (token.is("->")
        && tokens.at(at + 1).kind() == Kind.LOWER
        && !tokens.memberHas(at, "of")
        && !member.equals("resource")) {
      return "a field is read with a dot; write ." + tokens.at(at + 1).text();
    }
    boolean isCall =
        tokens.at(at - 1).kind() == Kind.LOWER
            && Set.of("after", "every").contains(tokens.at(at - 1).text());
    return isCall && token.isLiteral()
        ? "arguments stand in parentheses, as in " + tokens.at(at - 1).text() + "(3 s)"
        : null;
  }

  private String statement(int at) {
    if (tokens.at(at).is("{")
        && tokens.at(at - 1).is(")")
        && tokens.at(at - 4).text().equals("switch")) {
      return STATEMENTS.get("switch");
    }
    int first = tokens.lineStart(at);
    Lexeme word =
        tokens.at(
            STATEMENTS.containsKey(tokens.at(at - 1).text()) && !tokens.startsLine(at)
                ? at - 1
                : STATEMENTS.containsKey(tokens.at(at).text()) ? at : first);
    boolean isName =
        word.kind() == Kind.LOWER && !tokens.at(tokens.indexAt(word.offset()) + 1).is("=");
    return isName ? STATEMENTS.get(word.text()) : null;
  }

  /** A line that would be a definition if it started with the right word. */
  private String definition(int at) {
    int first = tokens.at(at - 1).is("{") ? at : tokens.lineStart(at);
    Lexeme name = tokens.at(first);
    Lexeme next = tokens.at(first + 1);
    if (isCType(name) && next.isName() && at <= first + 1 && !tokens.startsLine(first + 1)) {
      return PORT_LISTS.contains(tokens.member(at))
              && !tokens.lineHas(first, "=")
              && !tokens.lineHas(first, "(")
          ? "the type follows the name, as in x : Int"
          : "a definition starts with node, data or func, and the type follows the name: node x : Int = …, data K = …, func f(x : Int) = …";
    }
    if (tokens.at(at).kind() == Kind.LOWER
        && !tokens.startsLine(at)
        && (isCType(tokens.at(at - 1)) || isCType(tokens.at(at)))) {
      return tokens.at(at - 2).is(":")
          ? "a type is one word, such as Int, UInt8 or Int32"
          : "the type follows the name, as in x : Int";
    }
    boolean inPorts = PORT_LISTS.contains(tokens.member(at)) && tokens.at(at).is("=");
    if (first != at && !inPorts || !name.isName() || !tokens.lineHas(first, "=")) {
      return null;
    }
    if (next.is("(")) {
      return "a definition starts with its kind; write func " + name.text() + "(…) = …";
    }
    String kind = name.kind() == Kind.UPPER ? "data " : "node ";
    return next.is("=") || next.is(":")
        ? "a definition starts with its kind; write " + kind + name.text() + " = …"
        : null;
  }

  private static boolean isCType(Lexeme word) {
    return word.kind() == Kind.LOWER
        && (C_DECLARATIONS.contains(word.text()) || CTypes.counterpart(word.text()).isPresent());
  }

  private String conditional(int at, String message) {
    if (tokens.at(at).is("if") && tokens.startsLine(at) && !message.contains("'else'")) {
      return "an if is a value, not a statement; write node x = if c then a else b, or in a state switch: if c then S else Retain";
    }
    if (tokens.opener(at).equals("if")
        && tokens.at(at - 1).endsOperand()
        && tokens.at(at).startsOperand()
        && !message.contains(" after '")) {
      return "expected 'then', found '" + tokens.at(at).text() + "'; write if c then a else b";
    }
    return message.startsWith("expected 'else'")
        ? message
            + "; an if always has a value, so to keep the last value or the state, add else Retain"
        : null;
  }

  private String separator(int at, String message) {
    Lexeme token = tokens.at(at);
    if (!tokens.at(at - 1).endsOperand()
        || !token.isName() && !token.isLiteral()
        || message.contains(" after '")) {
      return null;
    }
    Lexeme next = tokens.at(at + 1);
    boolean isListed = next.is(":") || next.is(",") || next.is("(") || tokens.startsLine(at + 1);
    if (PORT_LISTS.contains(tokens.member(at)) && isListed && at > 2) {
      return "a comma is missing before " + token.text();
    }
    return tokens.opener(at).matches("[(\\[]")
        ? "a comma or an operator is missing before "
            + token.text()
            + (tokens.startsLine(at) ? ", or a closing bracket" : "")
        : null;
  }
}
