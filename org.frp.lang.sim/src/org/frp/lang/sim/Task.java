package org.frp.lang.sim;

import java.util.List;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;

/** One task on one instance: its slots, and the script that stands for its C function. */
final class Task {
  private static final TaskStatus[] STATUSES = TaskStatus.values();

  private final TaskSlot slot;
  private final Layout layout;
  private final int statusSlot;
  private final int abandonedSlot;
  private final int extraSlicesSlot;
  private final int scriptedExtraSlicesSlot;
  private final List<SlotRange> arguments;
  private final List<SlotRange> results;
  private final List<SlotRange> scriptedResults;

  Task(TaskSlot slot, Layout layout) {
    this.slot = slot;
    this.layout = layout;
    this.statusSlot = layout.reserve(1);
    this.abandonedSlot = layout.reserve(1);
    this.extraSlicesSlot = layout.reserve(1);
    this.scriptedExtraSlicesSlot = layout.reserve(1);
    this.arguments = allocate(slot.task().parameters());
    this.results = allocate(slot.task().results());
    this.scriptedResults = allocate(slot.task().results());
  }

  private List<SlotRange> allocate(List<Type.Field> fields) {
    return layout.allocateAll(fields.stream().map(Type.Field::type).toList());
  }

  TaskSlot slot() {
    return slot;
  }

  List<SlotRange> arguments() {
    return arguments;
  }

  List<SlotRange> results() {
    return results;
  }

  TaskStatus status(long[] slots) {
    return STATUSES[(int) slots[statusSlot]];
  }

  void setStatus(long[] slots, TaskStatus status) {
    slots[statusSlot] = status.ordinal();
  }

  void scriptSlices(long[] slots, int slices) {
    if (slices < 1) {
      throw new IllegalArgumentException(slot.name() + " needs at least one slice");
    }
    slots[scriptedExtraSlicesSlot] = slices - 1;
  }

  void scriptResult(long[] slots, int result, Value value) {
    scriptedResults.get(result).write(slots, value, layout);
  }

  List<Value> argumentValues(long[] slots) {
    return arguments.stream().map(place -> place.read(slots, layout)).toList();
  }

  /** Its arguments are in place. */
  void start(long[] slots) {
    slots[abandonedSlot] = 0;
    slots[extraSlicesSlot] = slots[scriptedExtraSlicesSlot];
    for (int i = 0; i < results.size(); i++) {
      SlotRange result = results.get(i);
      System.arraycopy(
          slots, scriptedResults.get(i).index(), slots, result.index(), result.width());
    }
  }

  void abandon(long[] slots) {
    if (status(slots).isPending()) {
      slots[abandonedSlot] = 1;
    } else {
      setStatus(slots, TaskStatus.NOT_STARTED);
    }
  }

  /** Tells whether this slice finished the task. */
  boolean runSlice(long[] slots) {
    boolean finished = slots[extraSlicesSlot]-- == 0;
    if (finished) {
      setStatus(slots, slots[abandonedSlot] == 0 ? TaskStatus.READY : TaskStatus.NOT_STARTED);
    }
    return finished;
  }
}
