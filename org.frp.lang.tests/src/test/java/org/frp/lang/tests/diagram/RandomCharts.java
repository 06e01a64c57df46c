package org.frp.lang.tests.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.tests.Programs;

/** Switch modules of any size, for layouts. */
public final class RandomCharts {
  private RandomCharts() {}

  public static Chart of(int states, long seed) {
    return Chart.of(Programs.inMemory(text(states, seed)));
  }

  /** Each state leads to the next, and on average to one more: near, far, or itself. */
  static String text(int states, long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "switchmodule M with in 温度 : Int, door : Bool out fan : Bool { in n : Int init S0\n");
    for (int i = 0; i < states; i++) {
      text.append("state S")
          .append(i)
          .append(i % 3 == 0 ? " with _" : "")
          .append(" { node fan = True switch: ");
      for (int extra = random.nextInt(3); extra > 0; extra--) {
        int target =
            random.nextInt(4) == 0 ? random.nextInt(states) : Math.max(0, i - random.nextInt(4));
        text.append(
                random.nextBoolean()
                    ? "if door"
                    : "if 温度 > " + random.nextInt(999) + " && n * n < 100000 || !door")
            .append(" then S")
            .append(target)
            .append(" else ");
      }
      text.append("if n == ")
          .append(i)
          .append(" then S")
          .append((i + 1) % states)
          .append(" else Retain }\n");
    }
    return text + "}";
  }

  /** As a user might have dragged them: roughly in rows, some of them too close. */
  public static Map<String, Point> scattered(Chart chart, long seed) {
    Random random = new Random(seed);
    int columns = (int) Math.ceil(Math.sqrt(chart.boxes().size()));
    Map<String, Point> corners = new HashMap<>();
    for (int i = 0; i < chart.boxes().size(); i++) {
      int row = i / columns;
      corners.put(
          chart.boxes().get(i).name(),
          new Point(i % columns * 380 + random.nextInt(240), row * 240 + random.nextInt(150)));
    }
    return corners;
  }
}
