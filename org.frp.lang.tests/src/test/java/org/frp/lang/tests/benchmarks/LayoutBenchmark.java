package org.frp.lang.tests.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.tests.diagram.RandomCharts;

/** The time to lay out random statecharts of 50 states. */
public final class LayoutBenchmark {
  private static final int STATES = 50;
  private static final int CHARTS = 11;

  private LayoutBenchmark() {}

  public static void main(String[] arguments) {
    measure("arranged by ELK", chart -> Map.of());
    measure("around chosen positions", chart -> RandomCharts.scattered(chart, 0));
  }

  private static void measure(String title, Function<Chart, Map<String, Point>> positions) {
    List<Long> millis = new ArrayList<>();
    for (int seed = 0; seed < CHARTS; seed++) {
      Chart chart = RandomCharts.of(STATES, seed);
      long start = System.nanoTime();
      ChartLayout.of(chart, positions.apply(chart));
      millis.add((System.nanoTime() - start) / 1_000_000);
    }
    List<Long> later = millis.stream().skip(1).sorted().toList();
    System.out.printf(
        "%d states %s: first %d ms, then median %d ms, slowest %d ms%n",
        STATES, title, millis.get(0), later.get(later.size() / 2), later.get(later.size() - 1));
  }
}
