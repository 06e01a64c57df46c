/** Passes that move a computation to where it is cheapest, or easiest to read. */
package org.frp.lang.optimise.motion;
