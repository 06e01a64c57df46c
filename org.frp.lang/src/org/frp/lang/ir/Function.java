package org.frp.lang.ir;

import java.util.List;

/**
 * A {@code func} at one choice of types, shared by its calls. It reads only its parameters and the
 * program's constants, and is never recursive. Identity tells functions apart; names may repeat,
 * and may be operators.
 */
public final class Function {
  private final String name;
  private final List<Variable> parameters;
  private final Expr body;
  private final Origin origin;

  public Function(String name, List<Variable> parameters, Expr body, Origin origin) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.body = body;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  public List<Variable> parameters() {
    return parameters;
  }

  public Expr body() {
    return body;
  }

  public Origin origin() {
    return origin;
  }

  @Override
  public String toString() {
    return name;
  }
}
