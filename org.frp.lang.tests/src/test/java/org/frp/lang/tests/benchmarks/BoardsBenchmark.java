package org.frp.lang.tests.benchmarks;

import java.util.List;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.board.Bounds;
import org.frp.lang.tests.board.Chip;
import org.frp.lang.tests.board.PinRun;

/** What the wired examples cost on the Uno and the Pico. It fails if an aim is missed. */
public final class BoardsBenchmark {
  /** Arduino's own Blink, built with the same compiler. */
  private static final int ARDUINO_BLINK_BYTES = 930;

  private static final double LEAST_SLEEP = 0.99;
  private static final String BLINK = "blink/Blink.mfrp";
  private static final String FAN = "fan/FanController.mfrp";

  /** Someone is in a warm room, so the fan reads its thermometer; a button is up. */
  private static final String SCRIPT = "0 level D2 1; 0 millivolts A0 300";

  private BoardsBenchmark() {}

  public static void main(String[] arguments) {
    boolean meetsAims = true;
    System.out.printf("%-26s %-5s %6s %5s %6s %8s%n", "", "", "flash", "data", "stack", "asleep");
    for (String example : List.of(BLINK, FAN, "stopwatch/Stopwatch.mfrp")) {
      for (Chip chip : Chip.values()) {
        try (ScratchFolder folder = new ScratchFolder()) {
          FirmwareImage image = chip.build(Programs.example(example), folder.path());
          String marks = chip == Chip.UNO ? Bounds.marks(image) : "";
          PinRun run = chip.run(image.file(), 10_000, marks + SCRIPT);
          double asleep = run.asleep();
          System.out.printf(
              "%-26s %-5s %6d %5d %6d %7.2f%%%n",
              example,
              chip,
              image.flashBytes(),
              image.ramBytes(),
              image.stackBytes().orElseThrow(),
              100 * asleep);
          if (chip == Chip.UNO) {
            Bounds bounds = Bounds.of(image, run);
            var bound = bounds.bound().orElseThrow();
            System.out.printf(
                "  at most %d cycles and %d of waits; measured: %d cycles, %d bytes of stack%n",
                bound.cycles(), bound.waits(), bounds.longest(), bounds.usedStack());
          }
          meetsAims &=
              !(example.equals(BLINK)
                  && chip == Chip.UNO
                  && image.flashBytes() > ARDUINO_BLINK_BYTES);
          meetsAims &= !(example.equals(FAN) && asleep < LEAST_SLEEP);
        }
      }
    }
    System.out.printf(
        "Blink within %d bytes on the Uno, and the fan asleep for 99%%: %s%n",
        ARDUINO_BLINK_BYTES, meetsAims ? "yes" : "NO");
    System.exit(meetsAims ? 0 : 1);
  }
}
