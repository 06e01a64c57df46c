/**
 * A register machine after ViennaVM, and programs that run on it. Its C is in the folder {@code c},
 * and its definition in this module's folder {@code specification}.
 */
package org.frp.lang.vm;
