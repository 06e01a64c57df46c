package org.frp.lang.prove.engine;

import java.util.List;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;

/** What an engine tells the director. */
sealed interface Message {
  /** A run that may be bad. The director tries it. */
  record Candidate(Run run) implements Message {}

  /** A run that seems bad in an iteration too late to try. */
  record TooLong(long rows) implements Message {}

  /** No run is bad in so many first iterations. */
  record Cleared(int iterations) implements Message {}

  /** Conditions that hold in every reachable state, and together are inductive. */
  record Facts(List<Term> facts) implements Message {}

  /** No run is ever bad, and fresh solvers have checked why. */
  record Proof(String method) implements Message {}
}
