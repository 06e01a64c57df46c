/** The Arduino Uno: its pins, its C in the folder {@code c}, and avr8js. */
package org.frp.lang.board.uno;
