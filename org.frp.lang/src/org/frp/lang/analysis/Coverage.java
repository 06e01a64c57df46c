package org.frp.lang.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.frp.AliasPattern;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.ConstructorPattern;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.LiteralPattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.ParenthesizedPattern;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypedPattern;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.LimitExceeded;

/**
 * Which values a list of patterns misses, and which of the patterns no value reaches. It splits the
 * values as a decision tree would, so a table of literals takes linear time.
 */
public final class Coverage {
  private static final int WORK_LIMIT = 20_000_000;
  private static final String ANY = "_";

  /** A list that shares its tail. A null pattern matches anything. */
  private record Cell(Pattern pattern, Cell rest) {}

  /** What is left to test of one of the patterns; {@code tests} counts its cells that can fail. */
  private record Row(int index, Cell cells, int tests) {}

  private final BitSet reached = new BitSet();
  private final String missing;
  private int work;

  /**
   * Analyses patterns that all have one type.
   *
   * @throws LimitExceeded if there are too many cases to tell apart
   */
  public Coverage(List<Pattern> patterns) {
    List<Row> rows = new ArrayList<>();
    patterns.forEach(pattern -> rows.add(push(new Row(rows.size(), null, 0), List.of(pattern), 1)));
    Deque<String> missed = split(rows, 1);
    missing = missed == null ? null : missed.pop();
  }

  /** A pattern for some values that none matches. */
  public Optional<String> missing() {
    return Optional.ofNullable(missing);
  }

  public boolean isReached(int index) {
    return reached.get(index);
  }

  /** Returns a pattern per column for values that no row matches, or null if there are none. */
  private Deque<String> split(List<Row> rows, int width) {
    work += rows.size() + 1;
    if (work > WORK_LIMIT) {
      throw new LimitExceeded("this match has too many cases to check; split it");
    }
    if (rows.isEmpty()) {
      return new ArrayDeque<>(Collections.nCopies(width, ANY));
    }
    if (rows.get(0).tests() == 0) {
      reached.set(rows.get(0).index());
      return null;
    }
    Map<Object, Pattern> samples = new LinkedHashMap<>();
    rows.stream()
        .map(row -> row.cells().pattern())
        .filter(Objects::nonNull)
        .forEach(first -> samples.putIfAbsent(head(first), first));
    Map<Object, List<Row>> branches = new HashMap<>();
    List<Row> otherwise = new ArrayList<>();
    for (Row row : rows) {
      Pattern first = row.cells().pattern();
      Row rest = new Row(row.index(), row.cells().rest(), row.tests() - (first == null ? 0 : 1));
      for (Object head : first == null ? samples.keySet() : List.of(head(first))) {
        branches
            .computeIfAbsent(head, key -> new ArrayList<>())
            .add(
                push(
                    rest,
                    first == null ? List.of() : parts(first),
                    parts(samples.get(head)).size()));
        work++;
      }
      if (first == null) {
        otherwise.add(rest);
      }
    }
    return descend(samples, branches, otherwise, width);
  }

  private Deque<String> descend(
      Map<Object, Pattern> samples,
      Map<Object, List<Row>> branches,
      List<Row> otherwise,
      int width) {
    String unlisted = unlisted(samples);
    Deque<String> missed = unlisted == null ? null : split(otherwise, width - 1);
    if (missed != null) {
      missed.push(unlisted);
    }
    for (Map.Entry<Object, Pattern> branch : samples.entrySet()) {
      int arity = parts(branch.getValue()).size();
      Deque<String> below = split(branches.get(branch.getKey()), width - 1 + arity);
      if (missed == null && below != null) {
        missed = below;
        missed.push(spell(branch.getValue(), Stream.generate(below::pop).limit(arity).toList()));
      }
    }
    return missed;
  }

  /** A pattern for values that have none of the heads, or null if all do. */
  private static String unlisted(Map<Object, Pattern> samples) {
    Pattern sample =
        samples.values().stream()
            .filter(each -> Syntax.target(each) == null || constructorOf(each) != null)
            .findFirst()
            .orElse(null);
    if (constructorOf(sample) != null) {
      return ((TypeDefinition) constructorOf(sample).eContainer())
          .getConstructors().stream()
              .filter(constructor -> !samples.containsKey(head(constructor)))
              .findFirst()
              .map(
                  constructor ->
                      applied(
                          constructor.getName(),
                          Collections.nCopies(constructor.getFields().size(), ANY)))
              .orElse(null);
    }
    return sample instanceof ParenthesizedPattern ? null : ANY;
  }

  private static Row push(Row row, List<Pattern> patterns, int count) {
    Cell cells = row.cells();
    int tests = row.tests();
    for (int i = count - 1; i >= 0; i--) {
      cells = new Cell(i < patterns.size() ? core(patterns.get(i)) : null, cells);
      tests += cells.pattern() == null ? 0 : 1;
    }
    return new Row(row.index(), cells, tests);
  }

  private static String spell(Pattern sample, List<String> parts) {
    if (sample instanceof ConstructorPattern constructed) {
      return applied(constructed.getConstructor().getName(), parts);
    }
    return sample instanceof ParenthesizedPattern
        ? "(" + String.join(", ", parts) + ")"
        : Syntax.text(sample);
  }

  private static String applied(String constructor, List<String> fields) {
    return fields.isEmpty() ? constructor : constructor + "(" + String.join(", ", fields) + ")";
  }

  /**
   * A pattern without the names, types and parentheses around it; null if it then matches anything.
   */
  public static Pattern core(Pattern pattern) {
    if (pattern instanceof AliasPattern alias) {
      return core(alias.getPattern());
    }
    if (pattern instanceof TypedPattern typed) {
      return core(typed.getPattern());
    }
    if (pattern instanceof ParenthesizedPattern tuple) {
      return tuple.getElements().size() == 1 ? core(tuple.getElements().get(0)) : tuple;
    }
    return pattern instanceof ConstructorPattern || pattern instanceof LiteralPattern
        ? pattern
        : null;
  }

  /** The patterns for the fields of a tuple or a constructor. */
  public static List<Pattern> parts(Pattern core) {
    return core instanceof ParenthesizedPattern tuple
        ? tuple.getElements()
        : core instanceof ConstructorPattern constructed ? constructed.getArguments() : List.of();
  }

  /** Equal for patterns of one type that test for the same constructor or number. */
  static Object head(Pattern core) {
    if (core instanceof LiteralPattern pattern && pattern.getLiteral() != null) {
      return head(pattern.getLiteral(), pattern.getSign() != null);
    }
    if (constructorOf(core) != null) {
      return head(constructorOf(core));
    }
    if (Syntax.target(core) instanceof ConstantDefinition constant) {
      return Syntax.bare(constant.getValue()) instanceof Literal literal
          ? head(literal, false)
          : constant;
    }
    return "";
  }

  /** The constructor that a pattern names, itself or through a constant; or null. */
  private static ConstructorDefinition constructorOf(Pattern core) {
    Named named = core instanceof ConstructorPattern pattern ? pattern.getConstructor() : null;
    if (named instanceof ConstantDefinition constant
        && Syntax.bare(constant.getValue()) instanceof Reference value) {
      named = value.getTarget();
    }
    return named instanceof ConstructorDefinition constructor ? constructor : null;
  }

  private static Object head(Literal literal, boolean negated) {
    double real = Literals.real(literal);
    BigDecimal value =
        literal instanceof RealLiteral && Double.isFinite(real)
            ? new BigDecimal(real)
            : new BigDecimal(
                literal instanceof RealLiteral ? BigInteger.ZERO : Literals.integer(literal));
    return (negated ? value.negate() : value).stripTrailingZeros();
  }

  /** The only constructor of a type is like a tuple's parentheses. */
  private static Object head(ConstructorDefinition constructor) {
    return ((TypeDefinition) constructor.eContainer()).getConstructors().size() == 1
        ? ""
        : constructor.getName();
  }
}
