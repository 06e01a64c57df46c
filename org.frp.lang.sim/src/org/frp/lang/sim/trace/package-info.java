/**
 * Traces: a row of values for each iteration, read from CSV and written as CSV or VCD, a row at a
 * time. A row is an array in the order of its columns, in which {@code null} is an empty cell.
 */
package org.frp.lang.sim.trace;
