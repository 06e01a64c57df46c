/** {@link org.frp.lang.optimise.Optimiser} lists the passes, which lie in the packages below. */
package org.frp.lang.optimise;
