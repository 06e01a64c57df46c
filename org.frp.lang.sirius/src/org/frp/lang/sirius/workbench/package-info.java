/** What the viewpoint needs of a running Eclipse. */
package org.frp.lang.sirius.workbench;
