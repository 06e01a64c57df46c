package org.frp.lang.tests.random;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.engine.Replay;

/**
 * Compares random programs on a board's engine with the simulator, until so many have fitted the
 * chip. They are built as firmware is: with the board's sizes, flags, start-up code and libraries.
 */
public final class ChipCampaign {
  private final Board board;
  private final List<String> faults = new ArrayList<>();
  private int compared;
  private int tooLarge;

  ChipCampaign(Board board) {
    this.board = board;
  }

  public static void main(String[] arguments) {
    if (!String.join(" ", arguments).matches("(arduino-uno|pico) \\d+ \\d+ .+")) {
      System.err.println("usage: ChipCampaign arduino-uno|pico FIRST_SEED COUNT FOLDER");
      System.exit(2);
    }
    ChipCampaign campaign = new ChipCampaign(Boards.forTarget(arguments[0]).orElseThrow());
    List<String> faults =
        campaign.run(
            Long.parseLong(arguments[1]), Integer.parseInt(arguments[2]), Path.of(arguments[3]));
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  /** Saves each program that differs in a folder named after its seed, and describes it. */
  List<String> run(long first, int count, Path folder) {
    for (long seed = first; compared < count; seed++) {
      Specimen specimen = Specimen.random(seed, Dialect.BOARD);
      Optional<Finding> finding = Trial.guarded(() -> compare(specimen));
      if (finding.filter(each -> each.getMessage().contains("does not fit the")).isPresent()) {
        tooLarge++;
        continue;
      }
      compared++;
      if (finding.isPresent()) {
        Path place = folder.resolve(Long.toString(seed));
        specimen.save(place);
        AtomicFiles.write(place.resolve("finding.txt"), finding.get().getMessage() + "\n");
        faults.add(seed + ": " + finding.get().kind());
      }
      if (compared % 20 == 0 || compared == count) {
        System.out.printf(
            "seeds %d to %d: %d compared, %d too large, faults: %s%n",
            first, seed, compared, tooLarge, faults);
      }
    }
    return faults;
  }

  private void compare(Specimen specimen) {
    Program program = Trial.accepted(specimen.compile(board.sizes(false)));
    new Trial(program, program, specimen.seed(), false)
        .compare(board.engine(Replay.Options.DEFAULT, line -> {}));
  }
}
