/** Runs the {@code #@} test commands of a file. */
package org.frp.lang.sim.testing;
