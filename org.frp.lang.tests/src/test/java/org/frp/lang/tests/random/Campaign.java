package org.frp.lang.tests.random;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.random.StrictEngine.Build;

/** Tries a range of seeds, and saves a shrunk program for each kind of fault that it finds. */
public final class Campaign implements AutoCloseable {
  private static final String USAGE = "usage: Campaign host|mutants FIRST_SEED COUNT FOLDER";
  private static final int SHRINK_ATTEMPTS = Integer.getInteger("shrink", 3000);
  private static final int MUTANTS_OF_A_PROGRAM = 20;
  private static final int PROGRESS_INTERVAL = 250;

  private final Map<Build, StrictEngine> engines = new EnumMap<>(Build.class);
  private final Map<String, Integer> tally = new TreeMap<>();

  /** A program, with the check that it is to pass. */
  record Case(Specimen specimen, Function<Specimen, Optional<Finding>> check) {
    Optional<Finding> run() {
      return check.apply(specimen);
    }
  }

  public static void main(String[] arguments) {
    if (arguments.length != 4) {
      System.err.println(USAGE);
      System.exit(2);
    }
    long first = Long.parseLong(arguments[1]);
    long end = first + Long.parseLong(arguments[2]);
    boolean clean = true;
    try (Campaign campaign = new Campaign()) {
      for (long seed = first; seed < end; seed++) {
        clean &= campaign.attempt(campaign.select(arguments[0], seed), Path.of(arguments[3]));
        if (seed + 1 == end || (seed + 1 - first) % PROGRESS_INTERVAL == 0) {
          System.out.println("seeds " + first + " to " + seed + ": " + campaign.tally);
        }
      }
    }
    System.exit(clean ? 0 : 1);
  }

  Case host(long seed) {
    count(Build.of(seed).name());
    return new Case(Specimen.random(seed, Dialect.forHost(seed)), trial(Build.of(seed))::run);
  }

  Case mutant(Specimen original, long seed) {
    count("mutants");
    Trial trial = trial(Build.C);
    return new Case(
        Mutations.mutate(original, seed),
        mutant -> Mutations.check(mutant, trial, () -> count("accepted")));
  }

  Case mutant(long seed) {
    return mutant(Specimen.random(seed / MUTANTS_OF_A_PROGRAM, Dialect.STANDARD), seed);
  }

  private Case select(String mode, long seed) {
    return switch (mode) {
      case "host" -> host(seed);
      case "mutants" -> mutant(seed);
      default -> throw new IllegalArgumentException(USAGE);
    };
  }

  private Trial trial(Build build) {
    return new Trial(engines.computeIfAbsent(build, StrictEngine::new), true);
  }

  private int count(String what) {
    return tally.merge(what, 1, Integer::sum);
  }

  private boolean attempt(Case attempt, Path folder) {
    Optional<Finding> finding = attempt.run();
    if (finding.isEmpty()) {
      return true;
    }
    String kind = finding.get().kind();
    System.out.println("seed " + attempt.specimen().seed() + ": " + kind);
    boolean isNew = count(kind) == 1;
    Specimen small =
        Shrinker.shrink(
            attempt.specimen(),
            smaller ->
                attempt.check().apply(smaller).filter(f -> f.kind().equals(kind)).isPresent(),
            isNew ? SHRINK_ATTEMPTS : 0);
    Path place = folder.resolve(Long.toString(small.seed()));
    small.save(place);
    Finding last = isNew ? attempt.check().apply(small).orElse(finding.get()) : finding.get();
    AtomicFiles.write(place.resolve("finding.txt"), last.getMessage() + "\n");
    return false;
  }

  @Override
  public void close() {
    engines.values().forEach(StrictEngine::close);
  }
}
