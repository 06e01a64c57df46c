/** The manual, as Eclipse help and in a window that needs no web browser. */
package org.frp.lang.ui.help;
