/** Passes that remove what no effect needs. */
package org.frp.lang.optimise.prune;
