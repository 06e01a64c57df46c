package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The library beside IEC 61131-3's blocks as a PLC runs them: by the clock, and not by counting.
 */
class StandardBlocksTest {
  private static final int PERIOD = 10;

  /** {@code TON, TOF, TP, R_TRIG, RS, SR} and {@code CTU}, all on one input. */
  private static final class Plc {
    private static final long LONG_AGO = -1_000_000;

    private final int preset;
    private boolean before;
    private long roseAt;
    private long fellAt = LONG_AGO;
    private long pulseAt;
    private boolean pulses;
    private boolean resetWins;
    private boolean setWins;
    private int count;

    Plc(int preset) {
      this.preset = preset;
    }

    List<Object> cycle(long now, boolean in, boolean reset) {
      boolean rises = in && !before;
      roseAt = rises ? now : roseAt;
      fellAt = !in && before ? now : fellAt;
      pulseAt = rises && !pulses ? now : pulseAt;
      pulses = (pulses || rises) && now - pulseAt < preset;
      resetWins = !reset && (in || resetWins);
      setWins = in || !reset && setWins;
      count = reset ? 0 : rises ? count + 1 : count;
      before = in;
      return List.of(
          in && now - roseAt >= preset,
          in || now - fellAt < preset,
          pulses,
          rises,
          resetWins,
          setWins,
          count);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 25, 30, 71})
  void agreeOnRandomInput(int preset) {
    Program program =
        Programs.inMemory(
                """
                module M in c : Bool, r : Bool out ton, tof, tp, trig, rs, sr, cv
                every %d ms
                data PT = %d ms
                node (ton, tof, tp) = (onDelay(c, PT), offDelay(c, PT), pulse(c, PT))
                node (trig, rs, sr, cv) = (rising(c), latch(c, r), latch(c, r && !c), counter(c, r))
                """
                    .formatted(PERIOD, preset))
            .program();
    Simulator simulator = new Simulator(program);
    Plc plc = new Plc(preset);
    Random random = new Random(preset);
    boolean in = false;
    for (int cycle = 0; cycle < 2000; cycle++) {
      in ^= random.nextInt(5) == 0;
      boolean reset = random.nextInt(20) == 0;
      simulator.set(program.inputs().get(0), new Value.Bool(in));
      simulator.set(program.inputs().get(1), new Value.Bool(reset));
      simulator.step();
      assertEquals(
          plc.cycle((long) cycle * PERIOD, in, reset).toString(),
          program.outputs().stream()
              .map(port -> simulator.value(port).orElseThrow())
              .toList()
              .toString()
              .toLowerCase(Locale.ROOT),
          "in cycle " + cycle);
    }
  }
}
