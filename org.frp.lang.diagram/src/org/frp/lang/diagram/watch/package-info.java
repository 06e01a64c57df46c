/** A run of the simulator that a user steers and watches. */
package org.frp.lang.diagram.watch;
