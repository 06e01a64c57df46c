package org.frp.lang.tests.random;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.frp.lang.io.AtomicFiles;

/** Tries a range of seeds, and saves a shrunk program for each kind of fault that it finds. */
public final class Campaign {
  private static final String USAGE =
      "usage: Campaign host|rx|avr|vm|live|mutants FIRST_SEED COUNT FOLDER";
  private static final int SHRINK_ATTEMPTS = Integer.getInteger("shrink", 1000);

  /** Seeds from one multiple of this to the next share a {@link Build}. */
  private static final int BATCH = 50;

  private final Laboratory laboratory;
  private final Path folder;
  private final Map<String, Integer> faults = new TreeMap<>();

  private Campaign(Laboratory laboratory, Path folder) {
    this.laboratory = laboratory;
    this.folder = folder;
  }

  public static void main(String[] arguments) {
    if (!String.join(" ", arguments).matches("(host|rx|avr|vm|live|mutants) \\d+ \\d+ .+")) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Mode mode = Mode.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    long first = Long.parseLong(arguments[1]);
    try (Laboratory laboratory = new Laboratory(mode)) {
      Campaign campaign = new Campaign(laboratory, Path.of(arguments[3]));
      campaign.run(mode, first, first + Long.parseLong(arguments[2]));
      System.exit(campaign.faults.isEmpty() ? 0 : 1);
    }
  }

  private void run(Mode mode, long first, long end) {
    for (long start = first; start < end; ) {
      long next = Math.min(end, (start / BATCH + 1) * BATCH);
      Build build = Build.inTurn(start / BATCH);
      List<Specimen> batch = LongStream.range(start, next).mapToObj(mode::specimen).toList();
      laboratory.examine(batch, build).forEach((each, finding) -> report(each, build, finding));
      System.out.printf(
          "seeds %d to %d: %d runs compared, faults: %s%n",
          first, next - 1, laboratory.compared(), faults);
      start = next;
    }
  }

  private void report(Specimen specimen, Build build, Finding finding) {
    System.out.println("seed " + specimen.seed() + ", " + build + ": " + finding.kind());
    save(specimen, build, finding);
    if (finding == Trial.HANG) {
      System.exit(1);
    }
    if (faults.merge(finding.kind(), 1, Integer::sum) == 1) {
      Specimen small =
          Shrinker.shrink(
              specimen,
              smaller -> laboratory.reexamine(smaller, build).filter(finding::isLike).isPresent(),
              SHRINK_ATTEMPTS);
      save(small, build, laboratory.reexamine(small, build).orElse(finding));
    }
  }

  private void save(Specimen specimen, Build build, Finding finding) {
    Path place = folder.resolve(Long.toString(specimen.seed()));
    specimen.save(place);
    AtomicFiles.write(place.resolve("finding.txt"), build + ": " + finding.getMessage() + "\n");
  }
}
