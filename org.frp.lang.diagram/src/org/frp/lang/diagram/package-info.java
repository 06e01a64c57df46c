/** Statecharts and dataflow graphs: what they show, their layout, and their drawing. */
package org.frp.lang.diagram;
