package org.frp.lang.problem;

/** The codes that end diagnostics. Users' scripts may rely on them. */
public final class Codes {
  public static final String SYNTAX = "syntax";

  /** Data: the name as written, then the suggested one if there is any. */
  public static final String UNDEFINED_NAME = "undefined-name";

  public static final String DUPLICATE_NAME = "duplicate-name";
  public static final String TYPE_MISMATCH = "type-mismatch";

  /** Data: the pattern of a case that is missed. */
  public static final String NON_EXHAUSTIVE = "non-exhaustive";

  public static final String RECURSION = "recursion";

  /** Data: the node's name. */
  public static final String MISSING_INIT = "missing-init";

  /** Data: the marked node's name, then that of the next node on the cycle in the same body. */
  public static final String CYCLE = "cycle";

  /** Data: the port's name, then the state's if there is one. */
  public static final String UNBOUND_OUTPUT = "unbound-output";

  /** Data: the device's name, then the state's. */
  public static final String DEVICE_OUT_OF_SCOPE = "device-out-of-scope";

  /** Power modes are declared or named wrongly. */
  public static final String MODE = "mode";

  /**
   * Not exactly one part decides an unordered mode, or its choice does not suit another. Data, if
   * none decides: the device's name, then the state's if there is one.
   */
  public static final String MODE_DECIDER = "mode-decider";

  public static final String DEVICE_LAST = "device-last";
  public static final String DUPLICATE_TASKNODE = "duplicate-tasknode";

  /** Something legal elsewhere stands where it cannot, or something required is missing. */
  public static final String STRUCTURE = "structure";

  /** Data: the period to suggest, such as {@code 10 ms}. */
  public static final String MISSING_PERIOD = "missing-period";

  /** A period or a duration that is out of range, or at odds with another. */
  public static final String PERIOD = "period";

  public static final String WRONG_MARK = "wrong-mark";
  public static final String UNREADABLE_FILE = "unreadable-file";
  public static final String IMPLEMENTATION = "implementation";
  public static final String LIMIT = "limit";
  public static final String OUT_OF_RANGE = "out-of-range";
  public static final String UNUSED_NODE = "unused-node";
  public static final String UNUSED_INIT = "unused-init";
  public static final String UNREACHABLE_ARM = "unreachable-arm";
  public static final String UNREACHABLE_STATE = "unreachable-state";

  /** The text means one thing here and another in Emfrp or XStorm. */
  public static final String DIALECT = "dialect";

  /** The text is legal, and does not mean what it would in C. */
  public static final String MISLEADING = "misleading";

  /** Entering a state starts something anew that was meant to go on. */
  public static final String RESTART = "restart";

  private Codes() {}
}
