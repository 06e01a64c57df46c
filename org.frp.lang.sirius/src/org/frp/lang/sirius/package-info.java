/**
 * The statechart viewpoint for Sirius. Sirius works on a small EMF model, {@code statechart.ecore},
 * that holds a file's text and the chart that follows from it. Nothing here is compiled against
 * Sirius.
 */
package org.frp.lang.sirius;
