package org.frp.lang.tests.random;

import java.util.Optional;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.optimise.Optimiser;

/** What a campaign tries. */
enum Mode {
  HOST,
  RX,
  AVR,
  VM,
  LIVE,
  MUTANTS;

  private static final int MUTANTS_OF_A_PROGRAM = 20;

  Specimen specimen(long seed) {
    return switch (this) {
      case HOST, VM, LIVE -> Specimen.random(seed, Dialect.forHost(seed));
      case RX -> Specimen.random(seed, Dialect.BOARD);
      case AVR -> Specimen.random(seed, Dialect.forAvr(seed));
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
    return program.map(
        valid ->
            new Trial(
                valid,
                generated(specimen, valid),
                specimen.seed(),
                specimen.dialect().hasExtremeReals()));
  }

  /** C for the host that checks no size must compute on any chip what that chip's program does. */
  private static Program generated(Specimen specimen, Program simulated) {
    if (specimen.dialect() != Dialect.AVR_PORTABLE) {
      return simulated;
    }
    Program forHost = Trial.accepted(specimen.compile(NumberSizes.HOST));
    return Optimiser.optimise(forHost).assumed().reliedOn().isEmpty() ? forHost : simulated;
  }
}
