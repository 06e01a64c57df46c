/** The statechart of a switch module: its model, its layout, and its picture as SVG. */
package org.frp.lang.diagram;
