/**
 * The {@link org.frp.lang.board.Board} interface, and the checks and completion of a board block.
 */
package org.frp.lang.board;
