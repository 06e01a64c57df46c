package org.frp.lang.prove;

/** What the prover says of one subject, from best to worst. */
public enum Verdict {
  PROVED("proved", 0),
  UNLESS_OVERFLOW("holds unless a number overflows", 3),
  UNDECIDED("undecided", 3),
  /** It says nothing, because no run meets its premise or the assumptions. */
  VACUOUS("vacuous", 1),
  FAILS("fails", 1);

  private final String words;
  private final int exitStatus;

  Verdict(String words, int exitStatus) {
    this.words = words;
    this.exitStatus = exitStatus;
  }

  public int exitStatus() {
    return exitStatus;
  }

  @Override
  public String toString() {
    return words;
  }
}
