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
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;

/** The functions and constants of a program, which all its routines share. */
final class Functions {
  final Splitting scalars = new Splitting();
  private final Inlining inlining;
  private final Map<Function, Routine> routines = new LinkedHashMap<>();

  /** For each scalar of a constant, its value or the cell that holds it. */
  private final Map<Variable, List<Object>> constants = new HashMap<>();

  Functions(Program program) {
    inlining = new Inlining(program);
  }

  List<Routine> routines() {
    return List.copyOf(routines.values());
  }

  /** What cannot be folded is computed once, at the start. */
  void define(Step.Define constant, PartialEvaluation start, Area memory) {
    List<Scalar> value = start.evaluate(constant.value());
    List<Splitting.Part> parts = scalars.of(constant.target().type());
    List<Object> holders = new ArrayList<>(value);
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i) instanceof Local local) {
        Lvalue.Cell cell =
            memory.add(constant.target().name() + parts.get(i).suffix(), local.type());
        start.out.store(cell, local);
        holders.set(i, cell);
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
    if (inlining.inlines(function)) {
      IntStream.range(0, arguments.size())
          .forEach(i -> caller.values.put(function.parameters().get(i), arguments.get(i)));
      return caller.evaluate(function.body());
    }
    if (!routines.containsKey(function)) {
      routines.put(function, compile(function));
    }
    List<Local> results =
        scalars.of(function.body().type()).stream()
            .map(part -> new Local(part.type(), null))
            .toList();
    caller.out.add(
        new Statement.Call(
            routines.get(function), arguments.stream().flatMap(List::stream).toList(), results));
    return List.copyOf(results);
  }

  private Routine compile(Function function) {
    Routine routine =
        new Routine(
            Character.isJavaIdentifierStart(function.name().charAt(0))
                ? function.name()
                : "operator");
    PartialEvaluation evaluation = new PartialEvaluation(this);
    for (Variable parameter : function.parameters()) {
      List<Local> locals =
          scalars.of(parameter.type()).stream()
              .map(part -> new Local(part.type(), parameter.name() + part.suffix()))
              .toList();
      routine.parameters.addAll(locals);
      evaluation.values.put(parameter, List.copyOf(locals));
    }
    return evaluation.out.finish(routine, function.origin(), evaluation.evaluate(function.body()));
  }
}
