/** Runs a program as a board's code, in an emulator. */
package org.frp.lang.board.emulation;
