/**
 * Runs a program on a trace: in the simulator, or as generated C with a client that takes its rows
 * over a byte stream. Start at {@link org.frp.lang.engine.Engine}.
 */
package org.frp.lang.sim.engine;
