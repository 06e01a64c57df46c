package org.frp.lang.tests.random;

import java.util.List;

/** How generated C is compiled and started. */
enum Build {
  O1("gcc", "-std=c99", "-O1", false),
  O2("gcc", "-std=c99", "-O2", false),
  /** No undefined operation is optimised away before a sanitizer sees it. */
  O0("gcc", "-std=c99", "-O0", false),
  OS_STEPWISE("gcc", "-std=c99", "-Os", true),
  CPP("g++", "-std=c++11", "-O1", false),
  O0_STEPWISE("gcc", "-std=c99", "-O0", true);

  private static final List<Build> OPTIMISED = List.of(O2, OS_STEPWISE, CPP, O1);

  /** {@code -O0} costs least, and shows the sanitizers most. */
  private static final int TURNS_TO_AN_OPTIMISED = 11;

  final String compiler;
  final String standard;
  final String optimisation;

  /** The client owns the state, which starts as garbage, and calls one iteration at a time. */
  final boolean isStepwise;

  Build(String compiler, String standard, String optimisation, boolean isStepwise) {
    this.compiler = compiler;
    this.standard = standard;
    this.optimisation = optimisation;
    this.isStepwise = isStepwise;
  }

  /** Small numbers are bytes, as on the AVR, so that a wrong range shows. */
  boolean hasBytes() {
    return this == O0_STEPWISE || this == CPP;
  }

  static Build inTurn(long turn) {
    int within = Math.floorMod(turn, TURNS_TO_AN_OPTIMISED);
    if (within == TURNS_TO_AN_OPTIMISED - 1) {
      return OPTIMISED.get(Math.floorMod(turn / TURNS_TO_AN_OPTIMISED, OPTIMISED.size()));
    }
    return within % 2 == 0 ? O0 : O0_STEPWISE;
  }
}
