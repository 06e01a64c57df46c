/** The editors of C and Scheme. */
package org.frp.lang.ui.code;
