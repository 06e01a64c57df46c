/**
 * Firmware for the GR-SAKURA: generating a project, finding the RX compiler, building the image and
 * running it in QEMU. The board's C, assembly and linker script are in the folder {@code c}.
 */
package org.frp.lang.board.firmware;
