/** The instruction set, the image format, and their text. */
package org.frp.lang.vm.code;
