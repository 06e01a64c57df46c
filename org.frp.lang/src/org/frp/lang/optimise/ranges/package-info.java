/**
 * Finds the range of every integer, and drops the guards, arms and bytes that it makes needless.
 */
package org.frp.lang.optimise.ranges;
