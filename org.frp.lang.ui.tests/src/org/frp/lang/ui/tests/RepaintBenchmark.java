package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.frp.lang.diagram.Chart;
import org.junit.jupiter.api.Test;

/**
 * The time from Enter in a field to the end of the next paint, in a chart of 50 states with all of
 * it in sight. Its name keeps it out of the tests; {@code benchmarks/repaint/run} runs it.
 */
class RepaintBenchmark extends WorkbenchCase {
  private static final int STATES = 50;
  private static final int WARM_UP = 3;
  private static final int EDITS = 9;

  private Diagram diagram;

  /** Each state has two definitions, leads to the next, and to one of the four before. */
  private static String module() {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "switchmodule M with in heat : Int out fan : Bool {\n"
                + "  in n : Int\n  out level : Int\n  every 10 ms\n  init S0\n");
    for (int i = 0; i < STATES; i++) {
      text.append(
          """
            state S%d {
              node fan = heat > %d
              node level = n
              switch: if after(%d s) then S%d else if n == %1$d then S%d else Retain
            }
          """
              .formatted(
                  i,
                  random.nextInt(99),
                  i + 1,
                  (i + 1) % STATES,
                  Math.max(0, i - random.nextInt(5))));
    }
    return text + "}\n";
  }

  @Test
  void edits() throws Exception {
    Ui.page().getWorkbenchWindow().getShell().setMaximized(true);
    diagram = Diagram.open(write("M.mfrp", module()));
    measureAll("arranged by ELK", 0);
    diagram.click(diagram.title("S0")).keys(SWT.ARROW_LEFT);
    measureAll("placed by the user", 25);
  }

  private void measureAll(String how, int first) {
    measure(
        "a guard, " + how,
        i -> {
          diagram.keys('f').doubleClick(diagram.label("S" + (first + i), 0));
          return "heat > n * " + i;
        });
    measure(
        "a new definition, " + how,
        i -> {
          diagram.keys('f').click(diagram.title("S" + (first + 12 + i))).keys('e');
          return "twice = level * 2 + heat";
        });
    measure(
        "a new transition, " + how,
        i -> {
          diagram
              .keys('f')
              .click(diagram.title("S" + (first + i)))
              .keys('t', SWT.TAB, SWT.TAB, SWT.TAB, SWT.CR);
          return "n < " + i;
        });
  }

  /** Enter follows at once, so the check of the field has compiled nothing ahead. */
  private void measure(String title, IntFunction<String> openField) {
    List<Long> wall = new ArrayList<>();
    List<Long> cpu = new ArrayList<>();
    for (int i = 0; i < WARM_UP + EDITS; i++) {
      String typed = openField.apply(i);
      Chart before = diagram.chart();
      StyledText field = diagram.fields().get(0);
      field.setText(typed);
      long[] painted = new long[2];
      Listener stopwatch =
          event -> {
            if (painted[0] == 0 && diagram.chart() != before) {
              painted[0] = System.nanoTime();
              painted[1] = processTime();
            }
          };
      diagram.canvas().addListener(SWT.Paint, stopwatch);
      Event enter = new Event();
      enter.keyCode = SWT.CR;
      long start = System.nanoTime();
      long startCpu = processTime();
      field.notifyListeners(SWT.KeyDown, enter);
      assertTrue(diagram.chart() != before, diagram.notice());
      while (painted[0] == 0) {
        if (!diagram.canvas().getDisplay().readAndDispatch()) {
          diagram.canvas().getDisplay().sleep();
        }
      }
      diagram.canvas().removeListener(SWT.Paint, stopwatch);
      wall.add((painted[0] - start) / 1_000_000);
      cpu.add((painted[1] - startCpu) / 1_000_000);
      Ui.settle();
    }
    System.out.printf(
        "%s: elapsed %s; CPU of all threads %s%n", title, summary(wall), summary(cpu));
  }

  private static long processTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static String summary(List<Long> millis) {
    List<Long> later = millis.stream().skip(WARM_UP).sorted().toList();
    return "first %d ms, median %d ms, slowest %d ms"
        .formatted(millis.get(0), later.get(EDITS / 2), later.get(EDITS - 1));
  }
}
