package org.frp.lang.ir;

/** A node, port, parameter, constant or local. Identity tells variables apart; names may repeat. */
public final class Variable {
  private final String name;
  private final String owner;
  private final Type type;

  public Variable(String name, String owner, Type type) {
    this.name = name;
    this.owner = owner;
    this.type = type;
  }

  public Variable(String name, Type type) {
    this(name, "", type);
  }

  /** The name in the program. */
  public String name() {
    return name;
  }

  /**
   * The instances and states that hold it, outermost first and joined by dots, such as {@code
   * Timing.Stopwatch.Run}. Empty in the top module and for locals.
   */
  public String owner() {
    return owner;
  }

  public Type type() {
    return type;
  }

  public String qualifiedName() {
    return owner.isEmpty() ? name : owner + "." + name;
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
