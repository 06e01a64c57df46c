package org.frp.lang.tests.random;

import java.util.List;

/** How generated C is compiled and started. */
enum Build {
  O1("gcc", "-std=c99", "-O1"),
  O2("gcc", "-std=c99", "-O2"),
  /** No undefined operation is optimised away before a sanitizer sees it. */
  O0("gcc", "-std=c99", "-O0"),
  /** The client owns the state, which starts as garbage, and calls one iteration at a time. */
  STEPWISE("gcc", "-std=c99", "-Os"),
  CPP("g++", "-std=c++11", "-O1");

  /** {@link #O0} costs least, and shows the sanitizers most. */
  private static final List<Build> TURNS = List.of(O0, O1, O0, O2, O0, STEPWISE, O0, CPP, O0, O0);

  final String compiler;
  final String standard;
  final String optimisation;

  Build(String compiler, String standard, String optimisation) {
    this.compiler = compiler;
    this.standard = standard;
    this.optimisation = optimisation;
  }

  static Build inTurn(long turn) {
    return TURNS.get(Math.floorMod(turn, TURNS.size()));
  }
}
