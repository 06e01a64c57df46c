/** Draws a chart that is laid out, on any surface, and as SVG. */
package org.frp.lang.diagram.draw;
