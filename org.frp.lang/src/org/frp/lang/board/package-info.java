/**
 * The {@code board} block: the GR-SAKURA's pins, the wiring that a block describes, its checks and
 * its completion.
 */
package org.frp.lang.board;
