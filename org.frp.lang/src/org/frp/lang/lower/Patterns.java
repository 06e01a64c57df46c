package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.frp.lang.analysis.Coverage;
import org.frp.lang.frp.AliasPattern;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.ParenthesizedPattern;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.TypedPattern;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Syntax;

/** Lowers the patterns that cannot fail. */
final class Patterns {
  private Patterns() {}

  /** Gives each name of a pattern that cannot fail its part of a value. */
  static void project(Pattern pattern, Expr value, BiConsumer<NamePattern, Expr> names) {
    if (pattern instanceof NamePattern name) {
      names.accept(name, value);
    } else if (pattern instanceof AliasPattern alias) {
      project(alias.getPattern(), value, names);
      names.accept(alias.getAlias(), value);
    } else if (inner(pattern) != null) {
      project(inner(pattern), value, names);
    } else {
      List<Pattern> parts = Coverage.parts(pattern);
      IntStream.range(0, parts.size())
          .forEach(i -> project(parts.get(i), Values.field(value, i), names));
    }
  }

  /** As {@link #project}, for a node whose readers must each be noted: a part reads the whole. */
  static void share(
      Pattern pattern, Supplier<Expr> whole, BiConsumer<NamePattern, Supplier<Expr>> names) {
    project(
        pattern,
        whole.get(),
        (name, part) ->
            names.accept(
                name,
                () -> {
                  whole.get();
                  return part;
                }));
  }

  /**
   * The reverse of {@link #project}; null if the pattern leaves a part of the value without a name.
   */
  static Expr rebuild(Pattern pattern, Type type, Function<NamePattern, Expr> names) {
    if (wholeName(pattern) != null) {
      return names.apply(wholeName(pattern));
    }
    Pattern core = Coverage.core(pattern);
    if (core == null) {
      return null;
    }
    List<Expr> fields = new ArrayList<>();
    for (Type.Field field : ((Type.Data) type).constructors().get(0).fields()) {
      fields.add(rebuild(Coverage.parts(core).get(fields.size()), field.type(), names));
    }
    return fields.contains(null) ? null : new Expr.Construct((Type.Data) type, 0, fields);
  }

  /** The name that a pattern gives the whole value, or null. */
  static NamePattern wholeName(Pattern pattern) {
    if (pattern instanceof NamePattern name) {
      return name;
    }
    return pattern instanceof AliasPattern alias
        ? alias.getAlias()
        : inner(pattern) == null ? null : wholeName(inner(pattern));
  }

  /** A name for the whole value of a pattern that gives it none, such as {@code x_y}. */
  static String madeUpName(Pattern pattern) {
    List<String> names = Syntax.names(pattern).stream().limit(3).map(Named::getName).toList();
    return names.size() > 1
        ? String.join("_", names)
        : names.isEmpty() ? "unnamed" : names.get(0) + "_whole";
  }

  /** What a type annotation or a pair of parentheses holds; null for other patterns. */
  static Pattern inner(Pattern pattern) {
    if (pattern instanceof ParenthesizedPattern parentheses
        && parentheses.getElements().size() == 1) {
      return parentheses.getElements().get(0);
    }
    return pattern instanceof TypedPattern typed ? typed.getPattern() : null;
  }
}
