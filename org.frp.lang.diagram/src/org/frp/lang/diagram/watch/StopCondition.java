package org.frp.lang.diagram.watch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.frp.lang.analysis.ModeRelation;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
import org.frp.lang.sim.CompiledExpression;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.testing.Formula;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.util.UserError;

/**
 * An expression of the language over a run's signals, which it names as the table does: {@code tmp
 * > LIMIT && Fan.state == Cool}. Use it on a {@code DeepStack}.
 */
final class StopCondition {
  private final List<Signal> signals;

  /** The signals that are modes with an order. */
  private final Set<String> ordered;

  private final List<Lexeme> words;
  private final Map<String, Operand> operands = new LinkedHashMap<>();
  private final CompiledExpression formula;

  /** A parameter of the formula, and its value among the signals'; null if it has none. */
  private record Operand(Variable parameter, Function<List<Value>, Value> reading) {}

  /** It fails with a {@link UserError} that says what is wrong with the text. */
  StopCondition(String text, Compilation program, List<Signal> signals) {
    this.signals = signals;
    ordered =
        program.checkedProgram().devices().stream()
            .filter(device -> device.hasModes() && device.modes().isOrdered())
            .map(device -> new OutputColumn.DeviceMode(device).name())
            .collect(Collectors.toSet());
    words = Tokens.of(text).stream().filter(word -> !word.isAdded()).toList();
    StringBuilder rewritten = new StringBuilder();
    for (int at = 0; at < words.size(); ) {
      at = rewrite(at, rewritten);
    }
    formula =
        Formula.compile(
            program,
            rewritten.toString(),
            operands.values().stream().map(Operand::parameter).toList());
  }

  /** False while a signal that it reads has no value. */
  boolean holds(List<Value> values) {
    List<Value> arguments = new ArrayList<>();
    operands.values().forEach(operand -> arguments.add(operand.reading().apply(values)));
    return !arguments.contains(null) && formula.evaluate(arguments).equals(Value.TRUE);
  }

  /**
   * Copies a word, or writes a parameter for the signal that starts there. Returns what follows.
   */
  private int rewrite(int start, StringBuilder rewritten) {
    int end = start + 1;
    int found = -1;
    String name = "";
    boolean isField = start > 0 && words.get(start - 1).text().equals(".");
    for (int at = start; !isField && at < words.size() && !words.get(at).isHidden(); at++) {
      name += words.get(at).text();
      if (Signal.indexOf(signals, name) >= 0) {
        found = Signal.indexOf(signals, name);
        end = at + 1;
      }
    }
    if (found < 0) {
      rewritten.append(words.get(start).text());
      return end;
    }
    Signal signal = signals.get(found);
    int index = found;
    if (List.of(Signal.Role.STATE, Signal.Role.POWER, Signal.Role.MODE).contains(signal.role())) {
      return compare(index, end, rewritten);
    }
    rewritten.append(parameter(signal.name(), signal.type(), values -> values.get(index)));
    return end;
  }

  /** States, power and modes have no type in the language, so their comparison is made here. */
  private int compare(int index, int after, StringBuilder rewritten) {
    Signal signal = signals.get(index);
    Type.Data type = (Type.Data) signal.type();
    List<Lexeme> rest =
        words.stream().skip(after).filter(word -> !word.isHidden()).limit(2).toList();
    int wanted = rest.size() < 2 ? -1 : type.indexOf(rest.get(1).text());
    boolean isOrdered = ordered.contains(signal.name());
    ModeRelation relation =
        wanted < 0
            ? null
            : ModeRelation.spelled(rest.get(0).text())
                .filter(found -> isOrdered || !found.needsOrder())
                .orElse(null);
    if (relation == null) {
      throw new UserError(
          "follow %s by %s and one of %s"
              .formatted(
                  signal.name(),
                  isOrdered ? "a comparison" : "== or !=",
                  String.join(
                      ", ", type.constructors().stream().map(Type.Constructor::name).toList())));
    }

    rewritten.append(
        parameter(
            signal.name() + "." + relation + "." + rest.get(1).text(),
            Type.BOOL,
            values ->
                Value.of(
                    values.get(index) instanceof Value.Data now
                        ? relation.holds(now.constructor(), wanted)
                        : relation == ModeRelation.UNEQUAL)));
    return words.indexOf(rest.get(1)) + 1;
  }

  private String parameter(String name, Type type, Function<List<Value>, Value> reading) {
    String spelling =
        Tokens.isName(name) && !Character.isUpperCase(name.charAt(0))
            ? name
            : "signal_" + operands.size();
    return operands
        .computeIfAbsent(name, key -> new Operand(new Variable(spelling, type), reading))
        .parameter()
        .name();
  }
}
