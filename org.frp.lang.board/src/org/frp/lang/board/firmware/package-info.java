/** Writes the firmware project of any board, and builds its image. */
package org.frp.lang.board.firmware;
