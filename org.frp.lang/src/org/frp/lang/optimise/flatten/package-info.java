/** From the IR to the scalar form. Start at {@link org.frp.lang.optimise.flatten.Flattening}. */
package org.frp.lang.optimise.flatten;
