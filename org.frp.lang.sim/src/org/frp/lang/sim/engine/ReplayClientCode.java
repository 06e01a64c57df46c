package org.frp.lang.sim.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.DeviceObserver;
import org.frp.lang.sim.trace.InputColumn;

/**
 * The client that replays a trace. It greets the host, and then for each row that the host sends,
 * answers with the calls of devices, {@link #END}, and the outputs.
 */
final class ReplayClientCode {
  /** Ends the host's rows, and the calls of an iteration. */
  static final int END = 0;

  /** Stands before each of the host's rows. */
  static final int ROW = 1;

  private static final int HOOKS = DeviceObserver.Hook.values().length;

  private final Program program;
  private final CInterface api;
  private final List<InputColumn> columns;
  private final CodecCode in;
  private final CodecCode out;

  ReplayClientCode(Program program, CInterface api) {
    this.program = program;
    this.api = api;
    this.columns = InputColumn.of(program);
    this.in = new CodecCode(api.types(), true);
    this.out = new CodecCode(api.types(), false);
  }

  static DeviceObserver.Hook hookOfCall(long call) {
    return DeviceObserver.Hook.values()[(int) (call - 1) % HOOKS];
  }

  static int deviceOfCall(long call) {
    return (int) (call - 1) / HOOKS;
  }

  /** The C object that holds a cell of the current row. */
  static String cell(int column) {
    return "frp_replay_cell" + column;
  }

  static String instance(Program program, ResourceInstance instance) {
    return "frp_replay_instance" + program.resources().indexOf(instance);
  }

  /**
   * The whole file.
   *
   * @param resources defines the struct of each resource
   * @param tasks defines what is left of the tasks; it may read cells and instances
   */
  String source(String resources, String tasks) {
    String behaviour = nextRow() + ports() + devices();
    List<String> arguments =
        api.clientResources().stream().map(each -> "&" + instance(program, each)).toList();
    return """
    #include "%s"
    #include "frp_replay.h"

    %s
    %s
    %s%s%s%s
    void frp_replay(void) {
        frp_replay_put_word(%d);
        frp_replay_next_row();
        %s(%s);
    }
    """
        .formatted(
            api.headerFile(),
            resources,
            objects(),
            in.functions(),
            out.functions(),
            behaviour,
            tasks,
            END,
            api.activate(),
            String.join(", ", arguments));
  }

  private String objects() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      text.append("static %s;\n".formatted(api.types().declare(columns.get(i).type(), cell(i))));
    }
    for (ResourceInstance each : api.clientResources()) {
      text.append(
          "static %s %s;\n".formatted(api.resourceType(each.type()), instance(program, each)));
    }
    return text.toString();
  }

  private String nextRow() {
    List<String> body = new ArrayList<>();
    body.add("frp_replay_put('\\n');");
    body.add("if (frp_replay_get_word() == %d) frp_replay_end();".formatted(END));
    for (int i = 0; i < columns.size(); i++) {
      body.add(in.move(columns.get(i).type(), cell(i)));
    }
    return function("static void frp_replay_next_row(void)", body);
  }

  private String ports() {
    List<String> reads = new ArrayList<>();
    for (Variable input : program.inputs()) {
      reads.add("*%s = %s;".formatted(api.parameterName(input), cell(input, false)));
    }
    List<String> writes = new ArrayList<>(List.of("frp_replay_put_word(%d);".formatted(END)));
    for (Variable output : program.outputs()) {
      writes.add(out.move(output.type(), "*" + api.parameterName(output)));
    }
    writes.add("frp_replay_next_row();");
    return (api.callsInput() ? function(api.inputPrototype(), reads) : "")
        + function(api.outputPrototype(), writes);
  }

  private String devices() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < program.devices().size(); i++) {
      Device device = program.devices().get(i);
      for (Hook hook : Hook.of(device)) {
        int call = 1 + i * HOOKS + DeviceObserver.Hook.valueOf(hook.name()).ordinal();
        List<String> body = new ArrayList<>(List.of("frp_replay_put_word(%d);".formatted(call)));
        if (hook == Hook.INPUT) {
          body.add("return " + cell(device.variable(), true) + ";");
        } else if (hook == Hook.OUTPUT) {
          body.add(out.move(device.variable().type(), CInterface.HOOK_PARAMETER));
        } else if (hook == Hook.SET_MODE) {
          body.add(out.move(device.modes().type(), CInterface.OLD_MODE));
          body.add(out.move(device.modes().type(), CInterface.NEW_MODE));
        }
        text.append(function(api.hookPrototype(hook, device), body));
      }
    }
    return text.toString();
  }

  private String cell(Variable input, boolean isDevice) {
    return cell(columns.indexOf(new InputColumn.Port(input, isDevice)));
  }

  static String function(String prototype, List<String> statements) {
    return statements.stream()
        .map(statement -> "    " + statement + "\n")
        .collect(Collectors.joining("", prototype + " {\n", "}\n\n"));
  }
}
