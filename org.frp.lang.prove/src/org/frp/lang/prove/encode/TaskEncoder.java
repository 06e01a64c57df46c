package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.sim.TaskStatus;
import org.frp.lang.sim.trace.InputColumn;

/** The scheduler. How many slices a task needs, and what it gives, are inputs when it is issued. */
final class TaskEncoder {
  /** A task that is said to need so many slices never ends. */
  static final int ENDLESS = Integer.MAX_VALUE;

  private final Encoding out;
  private final Terms terms;
  private final Scalars scalars;
  private final List<Task> tasks = new ArrayList<>();
  private final TaskQueue running;
  private final Map<ResourceInstance, TaskQueue> waiting = new LinkedHashMap<>();

  /** The terms change as the iteration goes on. */
  private final class Task {
    final TaskSlot slot;
    final int number = tasks.size();
    final List<Register> registers = new ArrayList<>();
    final List<List<Term>> results = new ArrayList<>();
    Term status;
    Term abandoned;
    Term slicesLeft;

    Task(TaskSlot slot) {
      this.slot = slot;
      registers.add(Register.ofCases(out, slot.name(), TaskStatus.values().length, 0));
      status = registers.get(0).scalar();
      abandoned = declare(Type.BOOL).get(0);
      slicesLeft = declare(Type.INT).get(0);
      slot.task().results().forEach(result -> results.add(declare(result.type())));
    }

    private List<Term> declare(Type type) {
      registers.add(new Register(out, scalars.variables(slot.name(), type), scalars.zero(type)));
      return registers.get(registers.size() - 1).value();
    }

    Term is(TaskStatus wanted) {
      return terms.equal(status, wanted.ordinal());
    }

    void become(TaskStatus next, Term guard) {
      status = terms.choose(guard, terms.constant(next.ordinal(), status.sort()), status);
    }

    void commit() {
      List<List<Term>> values =
          new ArrayList<>(List.of(List.of(status), List.of(abandoned), List.of(slicesLeft)));
      values.addAll(results);
      for (int i = 0; i < values.size(); i++) {
        registers.get(i).setNext(values.get(i));
      }
    }
  }

  TaskEncoder(Encoding out) {
    this.out = out;
    terms = out.terms();
    scalars = out.scalars();
    List<TaskSlot> slots = out.program().tasks();
    running = new TaskQueue(out, "running", slots.size(), slots.size());
    for (TaskSlot slot : slots) {
      tasks.add(new Task(slot));
      int rivals =
          (int) slots.stream().filter(other -> other.instance().equals(slot.instance())).count();
      waiting.computeIfAbsent(
          slot.instance(), instance -> new TaskQueue(out, instance.name(), rivals, slots.size()));
    }
  }

  private Task task(TaskSlot slot) {
    return tasks.get(out.program().tasks().indexOf(slot));
  }

  Term isPending(TaskSlot slot) {
    return terms.or(task(slot).is(TaskStatus.WAITING), task(slot).is(TaskStatus.RUNNING));
  }

  /** The node of one of a task's results. */
  List<Term> future(TaskSlot slot, int result, Type.Data type) {
    Task task = task(slot);
    return scalars.choose(
        isPending(slot),
        scalars.construct(type, type.indexOf("Pending"), List.of()),
        scalars.choose(
            task.is(TaskStatus.READY),
            scalars.construct(type, type.indexOf("Ready"), List.of(task.results.get(result))),
            scalars.construct(type, type.indexOf("NotStarted"), List.of())));
  }

  /** A tasknode whose task is {@code idle} uses up its result, and may issue it. */
  void issue(TaskSlot slot, Term idle, Term issued) {
    Task task = task(slot);
    task.become(TaskStatus.NOT_STARTED, idle);
    task.abandoned = terms.and(task.abandoned, terms.not(issued));
    task.slicesLeft =
        terms.choose(issued, out.columns.get(new InputColumn.Slices(slot)).get(0), task.slicesLeft);
    for (int i = 0; i < task.results.size(); i++) {
      List<Term> given = out.columns.get(new InputColumn.Result(slot, i));
      task.results.set(i, scalars.choose(issued, given, task.results.get(i)));
    }
    TaskQueue queue = waiting.get(slot.instance());
    Term free = terms.and(queue.isEmpty(), mayRun(task));
    admit(task, terms.and(issued, free));
    task.become(TaskStatus.WAITING, terms.and(issued, terms.not(free)));
    queue.add(task.number, terms.and(issued, terms.not(free)));
  }

  private Term mayRun(Task task) {
    List<Term> obstacles = new ArrayList<>();
    for (Task other : rivals(task.slot.instance())) {
      if (other != task && (task.slot.task().writes() || other.slot.task().writes())) {
        obstacles.add(other.is(TaskStatus.RUNNING));
      }
    }
    return terms.not(terms.any(obstacles));
  }

  private List<Task> rivals(ResourceInstance instance) {
    return tasks.stream().filter(task -> task.slot.instance().equals(instance)).toList();
  }

  private void admit(Task task, Term guard) {
    task.become(TaskStatus.RUNNING, guard);
    running.add(task.number, guard);
  }

  void runSlice() {
    List<Term> turns = tasks.stream().map(task -> running.startsWith(task.number)).toList();
    running.dropFirst(terms.truth(true));
    Map<ResourceInstance, Term> released = new LinkedHashMap<>();
    for (Task task : tasks) {
      Term turn = turns.get(task.number);
      Term ends = terms.and(turn, terms.equal(task.slicesLeft, 1));
      Term counts = terms.and(turn, terms.not(terms.equal(task.slicesLeft, ENDLESS)));
      task.slicesLeft = terms.choose(counts, terms.plus(task.slicesLeft, -1), task.slicesLeft);
      task.become(TaskStatus.READY, ends);
      task.become(TaskStatus.NOT_STARTED, terms.and(ends, task.abandoned));
      running.add(task.number, terms.and(turn, terms.not(ends)));
      released.merge(task.slot.instance(), ends, terms::or);
    }
    released.forEach(this::release);
  }

  /** Admits the tasks at the front of an instance's queue, for as long as they may run. */
  private void release(ResourceInstance instance, Term guard) {
    TaskQueue queue = waiting.get(instance);
    for (int i = 1; i < queue.capacity(); i++) {
      Map<Task, Term> admitted = new LinkedHashMap<>();
      for (Task task : rivals(instance)) {
        admitted.put(task, terms.all(List.of(guard, queue.startsWith(task.number), mayRun(task))));
      }
      admitted.forEach(this::admit);
      queue.dropFirst(terms.any(admitted.values()));
    }
  }

  void abandon(TaskSlot slot, Term guard) {
    Task task = task(slot);
    Term pending = isPending(slot);
    task.abandoned = terms.or(task.abandoned, terms.and(guard, pending));
    task.become(TaskStatus.NOT_STARTED, terms.and(guard, terms.not(pending)));
  }

  void commit() {
    tasks.forEach(Task::commit);
    running.commit();
    waiting.values().forEach(TaskQueue::commit);
  }
}
