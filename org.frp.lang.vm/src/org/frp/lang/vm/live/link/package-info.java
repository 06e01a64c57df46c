/** The computer's end of the serial link. {@code frp_live.c} is the board's. */
package org.frp.lang.vm.live.link;
