package org.frp.lang.sim.trace;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** Something that a trace gives a program. */
public sealed interface InputColumn extends Column {
  /** Input devices, inputs, then each task's slices and results. */
  static List<InputColumn> of(Program program) {
    List<InputColumn> columns = new ArrayList<>();
    for (Variable input : Ports.inputs(program)) {
      columns.add(new Port(input, !program.inputs().contains(input)));
    }
    for (TaskSlot slot : program.tasks()) {
      columns.add(new Slices(slot));
      for (int i = 0; i < slot.task().results().size(); i++) {
        columns.add(new Result(slot, i));
      }
    }
    return List.copyOf(columns);
  }

  /** The value before any is given. */
  default Value initial() {
    return Value.zero(type());
  }

  void apply(Simulator simulator, Value value);

  /** An input or an input device. */
  record Port(Variable variable, boolean isDevice) implements InputColumn {
    @Override
    public String name() {
      return variable.name();
    }

    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public void apply(Simulator simulator, Value value) {
      simulator.set(variable, value);
    }
  }

  /** How many slices a task will need, if it is issued in this row. */
  record Slices(TaskSlot slot) implements InputColumn {
    @Override
    public String name() {
      return slot.name();
    }

    @Override
    public Type type() {
      return Type.INT;
    }

    @Override
    public Value initial() {
      return new Value.Int(1, Type.INT);
    }

    @Override
    public void apply(Simulator simulator, Value value) {
      simulator.scriptSlices(slot, (int) ((Value.Int) value).value());
    }
  }

  /** A result that a task will give, if it is issued in this row. */
  record Result(TaskSlot slot, int position) implements InputColumn {
    @Override
    public String name() {
      return slot.name() + "." + slot.task().results().get(position).name();
    }

    @Override
    public Type type() {
      return slot.task().results().get(position).type();
    }

    @Override
    public void apply(Simulator simulator, Value value) {
      simulator.scriptResult(slot, position, value);
    }
  }
}
