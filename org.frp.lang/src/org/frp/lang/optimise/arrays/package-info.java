/**
 * Gives arrays, which are values until here, places in memory. Start at {@link
 * org.frp.lang.optimise.arrays.ArrayStorage}.
 */
package org.frp.lang.optimise.arrays;
