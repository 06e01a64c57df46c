package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;

/**
 * One run list, and a wait queue for each instance: readers run together, a writer runs alone, and
 * the run list takes turns, one slice an iteration.
 */
final class Scheduler {
  private final Layout layout;
  private final List<TaskSlot> names;
  private final Task[] tasks;
  private final SlotQueue running;

  /** By task; the tasks of one instance share their queue. */
  private final SlotQueue[] waiting;

  Scheduler(List<TaskSlot> names, Layout layout) {
    this.layout = layout;
    this.names = names;
    this.tasks = names.stream().map(name -> new Task(name, layout)).toArray(Task[]::new);
    this.running = new SlotQueue(tasks.length, layout);
    Map<ResourceInstance, SlotQueue> queues = new HashMap<>();
    this.waiting =
        names.stream()
            .map(name -> queues.computeIfAbsent(name.instance(), this::newWaitQueue))
            .toArray(SlotQueue[]::new);
  }

  private SlotQueue newWaitQueue(ResourceInstance instance) {
    return new SlotQueue(instance.type().tasks().size(), layout);
  }

  Task task(TaskSlot slot) {
    return tasks[names.indexOf(slot)];
  }

  Action abandon(TaskSlot slot) {
    return task(slot)::abandon;
  }

  /** Updates a tasknode's futures, and issues its task if the trigger holds. */
  Action issue(Step.Issue issue, ExpressionCompiler expressions, Storage storage) {
    int number = names.indexOf(issue.slot());
    Task task = tasks[number];
    List<SlotRange> futures = issue.results().stream().map(storage::place).toList();
    Action pending = mark(futures, "Pending");
    Action notStarted = mark(futures, "NotStarted");
    Action ready = deliver(futures, task.results());
    Computation trigger = expressions.compile(issue.trigger());
    Action saveArguments = expressions.storeAll(task.arguments(), issue.arguments());
    return slots -> {
      TaskStatus status = task.status(slots);
      if (status.isPending()) {
        pending.run(slots);
        return;
      }
      (status == TaskStatus.READY ? ready : notStarted).run(slots);
      task.setStatus(slots, TaskStatus.NOT_STARTED);
      if (trigger.run(slots) != 0) {
        saveArguments.run(slots);
        task.start(slots);
        enqueue(slots, number);
      }
    };
  }

  private static Action mark(List<SlotRange> futures, String constructorName) {
    List<Action> marks = new ArrayList<>();
    for (SlotRange future : futures) {
      int constructor = ((Type.Data) future.type()).indexOf(constructorName);
      marks.add(slots -> slots[future.index()] = constructor);
    }
    return Action.sequence(marks);
  }

  private Action deliver(List<SlotRange> futures, List<SlotRange> results) {
    List<Action> actions = new ArrayList<>(List.of(mark(futures, "Ready")));
    for (int i = 0; i < futures.size(); i++) {
      Type.Data type = (Type.Data) futures.get(i).type();
      SlotRange payload = layout.fields(type, type.indexOf("Ready")).get(0).within(futures.get(i));
      actions.add(payload.copyFrom(results.get(i)));
    }
    return Action.sequence(actions);
  }

  private void enqueue(long[] slots, int task) {
    if (waiting[task].length(slots) == 0 && mayRun(slots, task)) {
      admit(slots, task);
    } else {
      tasks[task].setStatus(slots, TaskStatus.WAITING);
      waiting[task].add(slots, task);
    }
  }

  private void admit(long[] slots, int task) {
    tasks[task].setStatus(slots, TaskStatus.RUNNING);
    running.add(slots, task);
  }

  private boolean mayRun(long[] slots, int task) {
    for (int i = 0; i < running.length(slots); i++) {
      int other = running.get(slots, i);
      if (waiting[other] == waiting[task] && (writes(task) || writes(other))) {
        return false;
      }
    }
    return true;
  }

  private boolean writes(int task) {
    return tasks[task].slot().task().writes();
  }

  void runSlice(long[] slots) {
    if (running.length(slots) == 0) {
      return;
    }
    int task = running.take(slots);
    if (!tasks[task].runSlice(slots)) {
      running.add(slots, task);
      return;
    }
    SlotQueue queue = waiting[task];
    while (queue.length(slots) > 0 && mayRun(slots, queue.get(slots, 0))) {
      admit(slots, queue.take(slots));
    }
  }
}
