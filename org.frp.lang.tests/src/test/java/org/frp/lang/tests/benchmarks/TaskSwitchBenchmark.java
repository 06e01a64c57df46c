package org.frp.lang.tests.benchmarks;

import java.util.List;
import org.frp.lang.board.Boards;
import org.frp.lang.board.grsakura.Emulator;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tests.board.Rx;

/** Prints what a task's slice costs on the RX, beyond the task's own work. */
public final class TaskSwitchBenchmark {
  private TaskSwitchBenchmark() {}

  public static void main(String[] arguments) {
    try {
      Toolchain.find(Boards.standard().compiler(), "");
      Emulator.find();
    } catch (MissingTool missing) {
      System.err.println(missing.getMessage());
      System.exit(1);
    }
    try (ScratchFolder folder = new ScratchFolder()) {
      var files =
          Rx.withTaskRuntime(
              Rx.resources("task_switch.c"),
              "frp_port.h",
              "frp_task.h",
              "frp_scheduler.h",
              "frp_scheduler.c",
              "frp_stack.c");
      List<String> lines = Rx.runUntil(Rx.build(folder.path(), files), "end");
      System.out.println("RX instructions for one slice of a task");
      lines.subList(0, lines.size() - 1).forEach(System.out::println);
    }
  }
}
