/** Puts an image on a board. */
package org.frp.lang.board.flash;
