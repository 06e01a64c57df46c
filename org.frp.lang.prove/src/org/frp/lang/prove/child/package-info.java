/** The prover in a process of its own, so that a crash of the solver ends nothing else. */
package org.frp.lang.prove.child;
