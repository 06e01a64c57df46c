package org.frp.lang.tests.random;

import java.util.Optional;
import org.frp.lang.ir.Program;

/** What a campaign tries. */
enum Mode {
  HOST,
  RX,
  MUTANTS;

  private static final int MUTANTS_OF_A_PROGRAM = 20;

  Specimen specimen(long seed) {
    return switch (this) {
      case HOST -> Specimen.random(seed, Dialect.forHost(seed));
      case RX -> Specimen.random(seed, Dialect.BOARD);
      case MUTANTS ->
          Mutations.mutate(Specimen.random(seed / MUTANTS_OF_A_PROGRAM, Dialect.STANDARD), seed);
    };
  }

  /** Empty for a mutant that is rightly refused. */
  Optional<Trial> trial(Specimen specimen) {
    Optional<Program> program =
        this == MUTANTS
            ? Mutations.survivor(specimen)
            : Optional.of(Trial.accepted(specimen.compile()));
    return program.map(valid -> new Trial(valid, specimen.seed(), this != RX));
  }
}
