package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.sim.ForeignBody.Unsupported;

/** Compiles the C expressions that only compute: no assignments, pointers or statements. */
final class CExpressionParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<gap>\\s++|(?s:/\\*.*?\\*/)|//.*+)|\\.?\\d(?:[eEpP][+-]|[\\w.])*+|[\\p{L}_][\\p{L}\\w]*+"
              + "|'(?:\\\\.|[^'\\\\])++'|\\+\\+|--|->|<<|>>|[<>=!]=|&&|\\|\\||(?s:.)");

  /** Loosest first. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", "<=", ">", ">="),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final int TOKEN_LIMIT = 10_000;
  private static final String END = "";

  private final List<String> tokens = new ArrayList<>();
  private final Map<String, CTerm> parameters;
  private final NumberSizes chip;
  private final CLibrary library;
  private int position;

  private CExpressionParser(String text, Map<String, CTerm> parameters, NumberSizes chip) {
    this.chip = chip;
    library = new CLibrary(chip);
    this.parameters = parameters;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group("gap") == null) {
        tokens.add(token.group());
      }
    }
    if (tokens.size() > TOKEN_LIMIT) {
      throw new Unsupported("its body has more than " + TOKEN_LIMIT + " tokens");
    }
    tokens.add(END);
  }

  static CTerm parse(String text, Map<String, CTerm> parameters, NumberSizes chip) {
    CExpressionParser parser = new CExpressionParser(text, parameters, chip);
    CTerm term = parser.conditional();
    parser.expect(END);
    return term;
  }

  private CTerm conditional() {
    CTerm condition = binary(0);
    if (!accept("?")) {
      return condition;
    }
    CTerm whenTrue = conditional();
    expect(":");
    return condition.choose(whenTrue, conditional());
  }

  private CTerm binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    CTerm left = binary(level + 1);
    while (LEVELS.get(level).contains(peek())) {
      left = combine(left, tokens.get(position++), binary(level + 1));
    }
    return left;
  }

  private CTerm combine(CTerm left, String symbol, CTerm right) {
    return switch (symbol) {
      case "&&" -> left.choose(right.truth(), CTerm.integer(0, "int", chip));
      case "||" -> left.choose(CTerm.integer(1, "int", chip), right.truth());
      default ->
          left.apply(
              Arrays.stream(BinaryOperator.values())
                  .filter(operator -> operator.symbol().equals(symbol))
                  .findFirst()
                  .orElseThrow(),
              right);
    };
  }

  private CTerm unary() {
    for (UnaryOperator operator : UnaryOperator.values()) {
      if (accept(operator.symbol())) {
        return unary().apply(operator);
      }
    }
    if (accept("+")) {
      return unary().promoted();
    }
    if (accept("sizeof")) {
      Representation type = atTypeName() ? typeName() : unary().type();
      return CTerm.integer(
          type.bits() / Byte.SIZE,
          chip.intBits() == Short.SIZE ? "unsigned" : "unsigned long",
          chip);
    }
    if (atTypeName()) {
      Representation type = typeName();
      return unary().to(type);
    }
    return primary();
  }

  private boolean atTypeName() {
    return peek().equals("(")
        && chip.representation(tokens.get(position + 1)).kind() != Representation.Kind.OPAQUE;
  }

  private Representation typeName() {
    List<String> words = new ArrayList<>();
    expect("(");
    while (!peek().equals(")") && !peek().equals(END)) {
      words.add(tokens.get(position++));
    }
    expect(")");
    String name = String.join(" ", words);
    Representation type = chip.representation(name);
    if (type.kind() == Representation.Kind.OPAQUE) {
      throw new Unsupported("it uses the type " + name);
    }
    return type;
  }

  private CTerm primary() {
    if (accept("(")) {
      CTerm inner = conditional();
      expect(")");
      return inner;
    }
    String token = peek();
    if (token.matches("\\.?\\d.*|'.+'")) {
      position++;
      return CLiterals.parse(token, chip);
    }
    if (!token.matches("[\\p{L}_].*")) {
      throw unexpected();
    }
    position++;
    if (accept("(")) {
      return library.function(token).apply(arguments());
    }
    return parameters.containsKey(token) ? parameters.get(token) : library.constant(token);
  }

  private List<CTerm> arguments() {
    List<CTerm> arguments = new ArrayList<>();
    do {
      arguments.add(conditional());
    } while (accept(","));
    expect(")");
    return arguments;
  }

  private String peek() {
    return tokens.get(position);
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected();
    }
  }

  private Unsupported unexpected() {
    return new Unsupported(
        peek().equals(END) ? "its C is incomplete" : "'" + peek() + "' is beyond plain arithmetic");
  }
}
