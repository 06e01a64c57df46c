/**
 * Runs the IR as it was lowered, with C's arithmetic. A program is compiled to closures over one
 * array of slots, so that an iteration allocates nothing and a snapshot is a copy of the array.
 * Start at {@link org.frp.lang.sim.Simulator}.
 */
package org.frp.lang.sim;
