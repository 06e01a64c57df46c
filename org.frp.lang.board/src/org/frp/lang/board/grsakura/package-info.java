/** The GR-SAKURA: its pins, its C in the folder {@code c}, and QEMU. */
package org.frp.lang.board.grsakura;
