/** Bounds the time of an iteration on the ATmega328P, by running its code on sets of values. */
package org.frp.lang.board.uno.cycles;
