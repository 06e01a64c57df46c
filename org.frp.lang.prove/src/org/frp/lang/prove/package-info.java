/** Decides what holds in every run of a program. Start at {@link org.frp.lang.prove.Prover}. */
package org.frp.lang.prove;
