/** What a board block means on a board's pins and peripherals. */
package org.frp.lang.board.wiring;
