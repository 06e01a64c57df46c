/** Finds and runs cross compilers. */
package org.frp.lang.board.tools;
