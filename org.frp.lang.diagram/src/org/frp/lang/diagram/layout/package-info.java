/** Where the boxes, arrows and labels of a chart go. */
package org.frp.lang.diagram.layout;
