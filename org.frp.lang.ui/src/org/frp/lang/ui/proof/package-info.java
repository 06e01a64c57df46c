/**
 * The verdicts of the prover, where the user reads: beside the text, among the problems, in
 * diagrams.
 */
package org.frp.lang.ui.proof;
