/**
 * Turns a program into an image that keeps its values across updates, and reports its iterations.
 */
package org.frp.lang.vm.live.code;
