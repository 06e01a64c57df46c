/**
 * A program as a {@link org.frp.lang.prove.model.TransitionSystem} of terms over scalars, which
 * knows no solver, and what can be computed from one directly.
 */
package org.frp.lang.prove.model;
