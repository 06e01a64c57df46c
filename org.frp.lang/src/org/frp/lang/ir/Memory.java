package org.frp.lang.ir;

/**
 * The last value of a variable. It is set to {@code initial} when its block is entered, and to the
 * variable's value at the end of each iteration in which its block is active.
 *
 * @param initial reads only constants and the parameters of the states around it
 */
public record Memory(Variable variable, Expr initial) {}
