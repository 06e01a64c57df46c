package org.frp.lang.vm.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ExpressionWalk;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.vm.code.Import;

/**
 * C that a program calls. Its words hold its arguments, then what it gets pointers to, and then its
 * result.
 *
 * @param callee a {@link ForeignFunction} or an {@link External}
 * @param results none or one
 * @param detail what else must be the same for the firmware's function to be the program's
 */
public record HostFunction(
    Object callee,
    String name,
    List<Type> arguments,
    List<Type> pointers,
    List<Type> results,
    String detail) {
  private static final int LONGEST_SIGNATURE = 40;

  /** {@code ports} matter only to {@code Input} and {@code Output}. */
  public static HostFunction of(Object callee, List<Variable> ports) {
    List<Type> none = List.of();
    if (callee instanceof ForeignFunction function) {
      String body = digest(function.parameters() + function.cBody().strip());
      List<Type> parameters = function.parameters().stream().map(Variable::type).toList();
      return new HostFunction(
          callee, function.name(), parameters, none, List.of(function.result()), body);
    }
    Kind kind = ((External) callee).kind();
    Object subject = ((External) callee).subject();
    String verb = kind.name().toLowerCase(Locale.ROOT);
    if (subject instanceof Device device) {
      List<Type> value = List.of(device.variable().type());
      Type mode = device.modes().type();
      return new HostFunction(
          callee,
          verb + "_" + device.name(),
          kind == Kind.OUTPUT ? value : kind == Kind.SET_MODE ? List.of(mode, mode) : none,
          none,
          kind == Kind.INPUT ? value : none,
          "");
    } else if (subject instanceof TaskSlot slot) {
      return new HostFunction(
          callee,
          verb + " " + slot.name(),
          kind == Kind.ISSUE ? types(slot.task().parameters()) : none,
          kind == Kind.POLL ? types(slot.task().results()) : none,
          kind == Kind.POLL ? List.of(Type.INT) : none,
          "");
    }
    return new HostFunction(
        callee,
        kind == Kind.SLICE ? "slice tasks" : kind == Kind.INPUT_PORTS ? "Input" : "Output",
        none,
        ports.stream().map(Variable::type).toList(),
        none,
        ports.stream().map(Variable::name).collect(Collectors.joining(",")));
  }

  /** The whole C interface, whether the program calls it or not, and the {@code primfunc}s. */
  static List<HostFunction> all(Program program, CInterface api) {
    List<HostFunction> all = new ArrayList<>();
    if (api.callsInput()) {
      all.add(of(new External(Kind.INPUT_PORTS, null), program.inputs()));
    }
    if (api.callsOutput()) {
      all.add(of(new External(Kind.OUTPUT_PORTS, null), program.outputs()));
    }
    List<Object> callees = new ArrayList<>();
    for (Device device : program.devices()) {
      Hook.of(device).forEach(hook -> callees.add(new External(Kind.valueOf(hook.name()), device)));
    }
    for (TaskSlot slot : program.tasks()) {
      List.of(Kind.POLL, Kind.ISSUE, Kind.ABANDON).forEach(k -> callees.add(new External(k, slot)));
    }
    if (!program.resources().isEmpty()) {
      callees.add(new External(Kind.SLICE, null));
    }
    ExpressionWalk.over(
        program,
        (expression, origin) -> {
          if (expression instanceof Expr.ForeignCall call) {
            callees.add(call.function());
          }
        });
    callees.stream().distinct().forEach(callee -> all.add(of(callee, List.of())));
    return all;
  }

  /** The types of what lies in its words, in order. */
  public List<Type> values() {
    return Stream.of(arguments, pointers, results).flatMap(List::stream).toList();
  }

  public Import asImport() {
    String signature =
        "%s/%s/%s %s".formatted(spell(arguments), spell(pointers), spell(results), detail).strip();
    return new Import(
        name,
        signature.length() <= LONGEST_SIGNATURE ? signature : digest(signature),
        values().stream().mapToInt(Words::ofValue).sum());
  }

  private static List<Type> types(List<Type.Field> fields) {
    return fields.stream().map(Type.Field::type).toList();
  }

  private static String spell(List<Type> types) {
    return types.stream().map(HostFunction::spell).collect(Collectors.joining(","));
  }

  /** By what C sees of it, so that two types with one spelling mean the same there. */
  private static String spell(Type type) {
    if (type instanceof Type.Array array) {
      return spell(array.element()) + "[" + array.length() + "]";
    } else if (type instanceof Type.Data data) {
      return data.constructors().stream()
          .map(each -> each.name() + spellFields(each.fields()))
          .collect(Collectors.joining("|"));
    } else if (type instanceof Type.Primitive primitive) {
      Representation number = primitive.representation();
      return switch (number.kind()) {
        case SIGNED -> "i" + number.bits();
        case UNSIGNED -> "u" + number.bits();
        case REAL -> "f" + number.bits();
        case OPAQUE -> digest(primitive.cType().strip());
      };
    }
    return "b";
  }

  private static String spellFields(List<Type.Field> fields) {
    return fields.isEmpty()
        ? ""
        : fields.stream()
            .map(field -> (field.name().isEmpty() ? "" : field.name() + ":") + spell(field.type()))
            .collect(Collectors.joining(",", "(", ")"));
  }

  private static String digest(String text) {
    UUID hash = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    return "#" + Long.toUnsignedString(hash.getLeastSignificantBits(), Character.MAX_RADIX);
  }
}
