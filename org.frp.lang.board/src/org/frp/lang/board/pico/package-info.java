/** The Raspberry Pi Pico: its pins, its C in the folder {@code c}, and rp2040js. */
package org.frp.lang.board.pico;
