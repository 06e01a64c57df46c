/** The edits of a statechart, each as the smallest edit of its module's text. */
package org.frp.lang.diagram.edit;
