/**
 * What is true of a linked program. Each analysis exists once, and serves rules, editors, diagrams
 * and lowering.
 */
package org.frp.lang.analysis;
