package org.frp.lang.sim.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.util.UserError;

/** Runs a program with its claims beside any engine, and tells when each is first broken. */
public final class ClaimWatch {
  private final Program program;
  private final Consumer<String> log;
  private final Set<Claim> broken = new HashSet<>();
  private Simulator simulator;
  private boolean watching;

  public ClaimWatch(Program checkedProgram, Consumer<String> log) {
    program = checkedProgram;
    this.log = log;
    watching = !program.claims().all().isEmpty();
  }

  /** Says that the claims go unchecked from here on, if there are any. */
  public void giveUp(String reason) {
    if (watching) {
      log.accept(program.origin().file() + ": warning: the claims are not checked, as " + reason);
    }
    watching = false;
  }

  public boolean sawBreach() {
    return !broken.isEmpty();
  }

  /** The same rows. */
  public Stimulus watch(Stimulus rows) {
    List<InputColumn> columns = InputColumn.of(program);
    return !watching
        ? rows
        : new Stimulus() {
          @Override
          public Value[] next() {
            Value[] row = rows.next();
            if (row != null && watching) {
              step(columns, row);
            }
            return row;
          }

          @Override
          public boolean wouldWait() {
            return rows.wouldWait();
          }
        };
  }

  private void step(List<InputColumn> columns, Value[] row) {
    try {
      simulator = simulator == null ? new Simulator(program) : simulator;
      for (int i = 0; i < row.length; i++) {
        if (row[i] != null) {
          columns.get(i).apply(simulator, row[i]);
        }
      }
      simulator.step();
    } catch (UserError unsupported) {
      giveUp("the simulator cannot evaluate the program's C");
      return;
    }
    for (Claim claim : simulator.brokenClaims()) {
      if (broken.add(claim)) {
        log.accept(
            "%s:%d: error: %s in iteration %d"
                .formatted(claim.file(), claim.line(), claim.breach(), simulator.iterations()));
      }
    }
  }
}
