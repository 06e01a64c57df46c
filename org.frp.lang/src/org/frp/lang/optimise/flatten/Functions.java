package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Table;

/** The functions and constants of a program, which all its routines share. */
final class Functions {
  final Splitting scalars;
  final AssumedSizes assumed;
  final ConstantLoops constantLoops;
  private final Inlining inlining;
  private final Area memory;

  /** The cells through which arrays reach a routine, and those through which they come back. */
  private final Map<Object, Lvalue.Cell> passages = new HashMap<>();

  private final Map<Function, Routine> routines = new LinkedHashMap<>();

  /** For each scalar of a constant, its value or the cell that holds it. */
  private final Map<Variable, List<Object>> constants = new HashMap<>();

  Functions(Program program, Splitting scalars, Area memory) {
    this.scalars = scalars;
    this.memory = memory;
    inlining = new Inlining(program, scalars);
    assumed = new AssumedSizes(program.sizes());
    constantLoops = new ConstantLoops(assumed);
  }

  List<Routine> routines() {
    return List.copyOf(routines.values());
  }

  /** What cannot be folded is computed once, at the start. */
  void define(Step.Define constant, PartialEvaluation start) {
    List<Scalar> value = start.evaluate(constant.value());
    List<Splitting.Part> parts = scalars.of(constant.target().type());
    List<Object> holders = new ArrayList<>(value);
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i) instanceof Local local) {
        Lvalue.Cell cell =
            memory.add(constant.target().name() + parts.get(i).suffix(), local.type());
        start.out.store(cell, local);
        holders.set(i, cell);
      } else if (value.get(i) instanceof Table table && table.name == null) {
        table.name = constant.target().name() + parts.get(i).suffix();
      }
    }
    constants.put(constant.target(), holders);
  }

  List<Scalar> constant(Variable constant, Emitter out) {
    return constants.get(constant).stream()
        .map(
            holder ->
                holder instanceof Lvalue.Cell cell
                    ? out.load(cell, cell.type, cell.name)
                    : (Scalar) holder)
        .toList();
  }

  List<Scalar> call(Function function, List<List<Scalar>> arguments, PartialEvaluation caller) {
    List<Scalar> passed = arguments.stream().flatMap(List::stream).toList();
    if (inlining.inlines(function, passed)) {
      IntStream.range(0, arguments.size())
          .forEach(i -> caller.values.put(function.parameters().get(i), arguments.get(i)));
      return caller.evaluate(function.body());
    }
    if (!routines.containsKey(function)) {
      routines.put(function, compile(function));
    }
    List<Scalar> given = send(function, "argument", passed, caller.out);
    List<Local> results = scalars.locals(function.body().type(), null);
    caller.out.add(new Statement.Call(routines.get(function), given, withoutArrays(results)));
    receive(function, "result", results, caller.out);
    return List.copyOf(results);
  }

  /** Puts the arrays into their passages, and returns the rest. */
  private List<Scalar> send(Function function, String role, List<Scalar> values, Emitter out) {
    for (int i = 0; i < values.size(); i++) {
      if (ArrayTypes.isArray(values.get(i))) {
        out.store(passage(function, role, i, values.get(i).type()), values.get(i));
      }
    }
    return withoutArrays(values);
  }

  private void receive(Function function, String role, List<Local> locals, Emitter out) {
    for (int i = 0; i < locals.size(); i++) {
      if (ArrayTypes.isArray(locals.get(i))) {
        out.add(
            new Statement.Load(locals.get(i), passage(function, role, i, locals.get(i).type())));
      }
    }
  }

  private Lvalue.Cell passage(Function function, String role, int position, Type type) {
    return passages.computeIfAbsent(
        List.of(function, role, position),
        key -> {
          Lvalue.Cell cell = memory.add(function.name() + "_" + role, type);
          cell.isPassage = true;
          return cell;
        });
  }

  private static <T extends Scalar> List<T> withoutArrays(List<T> values) {
    return values.stream().filter(value -> !ArrayTypes.isArray(value)).toList();
  }

  private Routine compile(Function function) {
    Routine routine =
        new Routine(
            Character.isJavaIdentifierStart(function.name().charAt(0))
                ? function.name()
                : "operator");
    PartialEvaluation evaluation = new PartialEvaluation(this);
    List<Local> parameters = new ArrayList<>();
    for (Variable parameter : function.parameters()) {
      List<Local> locals = scalars.locals(parameter.type(), parameter.name());
      parameters.addAll(locals);
      evaluation.values.put(parameter, List.copyOf(locals));
    }
    routine.parameters.addAll(withoutArrays(parameters));
    receive(function, "argument", parameters, evaluation.out);
    List<Scalar> results =
        send(function, "result", evaluation.evaluate(function.body()), evaluation.out);
    return evaluation.out.finish(routine, function.origin(), results);
  }
}
