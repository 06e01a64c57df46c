package org.frp.lang.tests.random;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.tests.board.Bounds;
import org.frp.lang.util.UserError;

/** Holds the Uno's bounds on stack and cycles against simavr, on random programs. */
public final class BoundsCampaign {
  private static final int ITERATIONS = 200;

  private final List<Double> cycleRatios = new ArrayList<>();
  private final List<Double> stackRatios = new ArrayList<>();
  private final Map<Long, String> unbounded = new TreeMap<>();
  private final Map<Long, Bounds> broken = new TreeMap<>();
  private int tooLarge;

  private BoundsCampaign() {}

  public static void main(String[] arguments) {
    if (!String.join(" ", arguments).matches("\\d+ [1-9]\\d*")) {
      System.err.println("usage: BoundsCampaign FIRST_SEED COUNT");
      System.exit(2);
    }
    BoundsCampaign campaign = new BoundsCampaign();
    long seed = Long.parseLong(arguments[0]);
    while (campaign.stackRatios.size() < Integer.parseInt(arguments[1])) {
      campaign.check(seed++);
    }
    System.out.printf(
        "%d programs, and %d too large%ncycles: %s%nstack: %s%nno bound: %s%nbroken: %s%n",
        campaign.stackRatios.size(),
        campaign.tooLarge,
        spread(campaign.cycleRatios),
        spread(campaign.stackRatios),
        campaign.unbounded,
        campaign.broken);
    System.exit(campaign.broken.isEmpty() ? 0 : 1);
  }

  private void check(long seed) {
    Program program = Trial.accepted(Specimen.random(seed, Dialect.AVR_INT32).compile());
    try (ScratchFolder folder = new ScratchFolder()) {
      Bounds bounds =
          measure(program, RandomTrace.of(program, seed, ITERATIONS, true), folder.path());
      System.out.println(seed + ": " + bounds);
      stackRatios.add((double) bounds.countedStack() / bounds.usedStack());
      if (bounds.time() instanceof IterationTime.Unknown unknown) {
        unbounded.put(seed, unknown.reason());
      } else {
        cycleRatios.add(bounds.looseness());
      }
      if (!bounds.hold()) {
        broken.put(seed, bounds);
      }
    } catch (UserError refusal) {
      if (!refusal.getMessage().contains("does not fit the")) {
        throw refusal;
      }
      tooLarge++;
    }
  }

  static Bounds measure(Program program, List<Value[]> rows, Path folder) {
    return Bounds.of(
        new Transcript(program, rows, OutputColumn.of(program, false)).run(), rows, folder);
  }

  private static String spread(List<Double> ratios) {
    List<Double> sorted = ratios.stream().sorted().toList();
    int count = sorted.size();
    return count == 0
        ? "none"
        : String.format(
            Locale.ROOT,
            "bound over measure: least %.2f, median %.2f, nine in ten below %.2f, most %.2f",
            sorted.get(0),
            sorted.get(count / 2),
            sorted.get(count * 9 / 10),
            sorted.get(count - 1));
  }
}
