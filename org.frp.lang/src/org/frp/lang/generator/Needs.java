package org.frp.lang.generator;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.Routine;

/** What the routines printed so far need above them in the file. Nothing else is emitted. */
final class Needs {
  final CNames names;
  final ArithmeticCode arithmetic;
  final TableDefinitions tables;
  final MathCode math;
  final Set<String> includes = new TreeSet<>();
  final Set<Type.Data> tags = new LinkedHashSet<>();
  final Set<ForeignFunction> foreignFunctions = new LinkedHashSet<>();

  /** Which of {@link CNames#SHARED} each routine takes. */
  final Map<Routine, List<String>> sharedParameters = new HashMap<>();

  Needs(CNames names) {
    this.names = names;
    arithmetic = new ArithmeticCode(names);
    tables = new TableDefinitions(names);
    math = new MathCode(names);
  }

  String tag(Type.Data type, int constructor) {
    tags.add(type);
    return names.api.types().constant(type, constructor);
  }

  String math(String function, Type.Primitive type) {
    includes.add("<math.h>");
    return math.name(function, type);
  }

  String callee(Object callee) {
    if (callee instanceof ForeignFunction function) {
      foreignFunctions.add(function);
      UserCode.of(function.cBody())
          .identifiers()
          .forEach(
              name ->
                  ReservedNames.header(name).ifPresent(header -> includes.add("<" + header + ">")));
      return names.global(
          function,
          Character.isJavaIdentifierStart(function.name().charAt(0))
              ? function.name()
              : "operator");
    }
    External external = (External) callee;
    CInterface api = names.api;
    return switch (external.kind()) {
      case INPUT_PORTS -> "Input";
      case OUTPUT_PORTS -> "Output";
      case INITIALIZE, TERMINATE, SET_MODE, INPUT, OUTPUT ->
          api.hook(Hook.valueOf(external.kind().name()), (Device) external.subject());
      case POLL, ISSUE, ABANDON ->
          api.taskCall(TaskCall.valueOf(external.kind().name()), (TaskSlot) external.subject());
      case SLICE -> api.taskCall(TaskCall.SLICE);
    };
  }
}
