/** What runs when the plug-in or a new workspace starts. */
package org.frp.lang.ui.startup;
