/** Passes that write once what several arms of a branch have in common. */
package org.frp.lang.optimise.share;
