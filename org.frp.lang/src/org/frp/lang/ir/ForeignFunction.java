package org.frp.lang.ir;

import java.util.List;

/**
 * A {@code primfunc} at one choice of types. Each argument is evaluated once.
 *
 * @param cBody the user's C expression over the parameters' names; it may have effects
 * @param sizes those of the C types within the body
 */
public record ForeignFunction(
    String name,
    List<Variable> parameters,
    Type result,
    String cBody,
    Origin origin,
    NumberSizes sizes) {}
