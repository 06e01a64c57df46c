/**
 * From a checked program to the IR: expands instances, and makes each function at the types it is
 * used at.
 */
package org.frp.lang.lower;
